/** What starts a program that the library's `_start`, which calls `main` with no arguments, does not suit. */
import { compile, type ObjectFile } from "../compiler/index.ts";

export function entryFor(own: readonly ObjectFile[], given: readonly string[]): ObjectFile[] {
  const defines = (wanted: string) =>
    own.some(({ definitions }) => definitions.some(({ name }) => name.split("(")[0] === wanted));
  const text = [
    given.length > 0 ? startWith(["program", ...given]) : "",
    defines("WinMain") && !defines("main") ? callWinMain(given.join(" ")) : "",
  ].join("");
  return text
    ? [compile({ name: "entry.c", text }, { systemHeaders: {}, library: true, stripVariables: true })]
    : [];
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
