import { InputError, type Place } from "../../input/diagnostics.ts";
import { nearestName } from "../../input/suggest.ts";
import { homeOfAbsentName, isCommonWord } from "../hints/absent.ts";
import { type ObjectFile, withoutParameters } from "./object-file.ts";

/** The program uses a name that none of its files defines. Whoever knows of other files may look in them. */
export class MissingNameError extends InputError {
  constructor(
    message: string,
    place: Place,
    /** As it is written in a definition, without parameters: `wheel`, or `Ball::move`. */
    readonly missingName: string,
    /** False if the name is known to belong to a library. */
    readonly mayBeInAnotherFile: boolean,
  ) {
    super(message, place);
  }
}

const LEFT_OUT = "is a file left out of the project";

export function missingName(
  symbol: string,
  place: Place,
  user: ObjectFile,
  program: readonly ObjectFile[],
): MissingNameError {
  const name = symbol.replace(/\(.*\)[ \w]*$/, "");
  const home = isCommonWord(name) ? undefined : homeOfAbsentName(name);
  if (home)
    return new MissingNameError(`'${name}' cannot be used: it is part of ${home}`, place, name, false);

  const error = (message: string) => new MissingNameError(message, place, name, true);
  const hint = user.undeclared?.find(([undeclared]) => undeclared === name)?.[1];
  if (hint !== undefined)
    return error(
      `'${name}' has not been declared, and no file of the program defines it${hint || `; ${LEFT_OUT}?`}`,
    );

  const opening = `'${symbol}' is declared, but no file of the program defines it`;
  const hider = program.find(({ definitions }) =>
    definitions.some((definition) => !definition.exported && definition.place && isNamed(definition, name)),
  );
  if (hider && hider !== user)
    return error(
      `'${symbol}' is defined in ${hider.name}, but as 'static' or 'inline', which hides it from other files`,
    );
  const meant = nearestName(name, unusedNamesOf(program));
  return error(`${opening}; ${LEFT_OUT}${meant ? `, or is '${meant}' meant to be it` : ""}?`);
}

/** The end of the message for a program without `main`. */
export function insteadOfMain(program: readonly ObjectFile[]): string {
  const meant = nearestName("main", unusedNamesOf(program));
  return meant ? `; is '${meant}' meant to be it?` : `; ${LEFT_OUT}?`;
}

const isNamed = (definition: ObjectFile["definitions"][number], name: string): boolean =>
  (definition.function ?? definition.variable)?.name === name;

/** A definition that something uses is hardly a misspelling of another name. */
function unusedNamesOf(program: readonly ObjectFile[]): string[] {
  const definitions = program.flatMap((object) => object.definitions);
  const used = new Set(definitions.flatMap(({ relocations }) => relocations.map(([, , symbol]) => symbol)));
  return definitions
    .filter(({ name, exported }) => exported && name !== "main" && !used.has(name))
    .map(({ name }) => withoutParameters(name));
}
