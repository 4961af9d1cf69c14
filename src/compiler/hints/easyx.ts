import { InputError } from "../../input/diagnostics.ts";
import { placeOf, type Token } from "../preprocess/token.ts";
import { EASYX } from "./absent.ts";

/** An error at the first sign that the program is for EasyX or EGE, if it has one. */
export const signOfEasyx = (tokens: readonly Token[]): InputError | undefined =>
  sizedWindowIn(tokens) ?? imageVariableIn(tokens);

/** The WinBGIm of some courses has an `IMAGE` too, but only pointers to it. */
function imageVariableIn(tokens: readonly Token[]): InputError | undefined {
  const uses = [...tokens.entries()].filter(
    ([, { text, source }]) => text === "IMAGE" && !source.isSystemHeader,
  );
  const isProgramsOwn = uses.some(([index]) => [";", "{", ":", "="].includes(tokens[index + 1].text));
  const variable = isProgramsOwn ? undefined : uses.find(([index]) => tokens[index + 1].kind === "name");
  return variable && new InputError(`a variable of type 'IMAGE' is part of ${EASYX}`, placeOf(variable[1]));
}

/** An error at the first call that gives `initgraph` the size of a window, where BGI's takes two addresses. */
function sizedWindowIn(tokens: readonly Token[]): InputError | undefined {
  const call = tokens.find(
    ({ text, source }, index) =>
      text === "initgraph" &&
      !source.isSystemHeader &&
      tokens[index + 1].text === "(" &&
      takesSize(tokens, index + 2),
  );
  return (
    call &&
    new InputError(
      `'initgraph' is given a width and a height, so this program is for ${EASYX}`,
      placeOf(call),
    )
  );
}

function takesSize(tokens: readonly Token[], first: number): boolean {
  if (tokens[first].kind === "number") return tokens[first].text !== "0";
  if (["&", "int"].includes(tokens[first].text)) return false;
  let commas = 0;
  for (let index = first, depth = 1; depth > 0 && index < tokens.length; index++) {
    const { text } = tokens[index];
    if (text === "(" || text === ")") depth += text === "(" ? 1 : -1;
    else if (text === "," && depth === 1) commas++;
    else if (text === ";" || text === "initgraph") return false;
  }
  return commas === 1;
}
