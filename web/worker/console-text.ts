import { decodeConsole } from "../../src/input/console-bytes.ts";

const MOST_BYTES = 20_000;
const BACKSPACE = "\b";

/** The end of what a program has printed, as a terminal would show it. */
export class ConsoleText {
  private bytes: number[] = [];
  private timesNs: number[] = [];
  private shown: string | undefined = "";

  add(byte: number, timeNs: number): void {
    this.bytes.push(byte);
    this.timesNs.push(timeNs);
    this.shown = undefined;
    if (this.bytes.length > 2 * MOST_BYTES) this.keep(MOST_BYTES, this.bytes.length);
  }

  rewind(timeNs: number): void {
    this.keep(0, this.timesNs.findLastIndex((printedNs) => printedNs < timeNs) + 1);
  }

  get text(): string {
    this.shown ??= decodeConsole(this.bytes)
      .replaceAll("\r", "")
      .split(BACKSPACE)
      .reduce((text, piece) => text.slice(0, -1) + piece);
    return this.shown;
  }

  private keep(from: number, to: number): void {
    this.bytes = this.bytes.slice(from, to);
    this.timesNs = this.timesNs.slice(from, to);
    this.shown = undefined;
  }
}
