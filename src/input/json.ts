import {
  findNodeAtLocation,
  getNodeValue,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { InputError, type Place } from "./diagnostics.ts";

/** The parser recurses, so depth is limited by limiting what could open a level. */
const MOST_BRACKETS = 2000;

export interface JsonDocument {
  readonly value: unknown;
  /** Where the value at `path` stands or, if it is missing, the nearest one around it. */
  placeOf(path: readonly (string | number)[]): Place;
}

/** JSON as people write it by hand: comments and trailing commas are fine, and an error has a place. */
export function parseJson(text: string, file: string): JsonDocument {
  const placeAt = (offset: number): Place => {
    const before = text.slice(0, offset).split("\n");
    const column = before[before.length - 1].length + 1;
    return { file, line: before.length, column, lineText: text.split("\n")[before.length - 1] };
  };
  if ((text.match(/[[{]/g)?.length ?? 0) > MOST_BRACKETS) {
    throw new InputError(`the file has more than ${MOST_BRACKETS} objects and lists`, file);
  }

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length > 0 || !root) {
    const [{ error, offset }] = errors;
    const cause = printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
    throw new InputError(`this is not valid JSON: ${cause.toLowerCase()}`, placeAt(offset));
  }

  const placeOf: JsonDocument["placeOf"] = (path) => {
    const node = findNodeAtLocation(root, [...path]);
    return node ? placeAt(node.offset) : placeOf(path.slice(0, -1));
  };
  return { value: getNodeValue(root), placeOf };
}
