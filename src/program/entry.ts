/** What starts a program that the library's `_start`, which calls `main` with no arguments, does not suit. */
import { compile, type ObjectFile } from "../compiler/index.ts";

export function entryFor(own: readonly ObjectFile[], given: readonly string[]): ObjectFile[] {
  const defines = (wanted: string) =>
    own.some(({ definitions }) => definitions.some(({ name }) => name.split("(")[0] === wanted));
  const text = (given.length > 0 ? startWith(["program", ...given]) : "") + mainFor(defines, given);
  return text
    ? [compile({ name: "entry.c", text }, { systemHeaders: {}, library: true, stripVariables: true })]
    : [];
}

/** A program for Windows may start under another name. */
function mainFor(defines: (name: string) => boolean, given: readonly string[]): string {
  if (defines("main")) return "";
  if (defines("WinMain")) return callWinMain(given.join(" "));
  return defines("_tmain") ? CALL_TMAIN : "";
}

const textNamed = (name: string, text: string) =>
  `static char ${name}[] = {${[...new TextEncoder().encode(text), 0].join()}};`;

const startWith = (words: readonly string[]) => `
  void __start_main(int argc, char **argv);
  ${words.map((word, index) => textNamed(`word${index}`, word)).join("\n")}
  static char *argv[] = {${words.map((_, index) => `word${index}`).join()}, 0};
  void _start(void) { __start_main(${words.length}, argv); }`;

const callWinMain = (commandLine: string) => `
  int WinMain(void *instance, void *previous, char *command_line, int show);
  ${textNamed("command_line", commandLine)}
  int main(void) { return WinMain(0, 0, command_line, 1); }`;

const CALL_TMAIN = "int _tmain(); int main(int argc, char **argv) { return _tmain(argc, argv); }";
