const MOST_CHARACTERS = 20_000;
const BACKSPACE = "\b";

/** The end of what a program has printed, as a terminal would show it. */
export class ConsoleText {
  private bytes: number[] = [];
  private shown = "";
  private readonly decoder = new TextDecoder();

  add(byte: number): void {
    this.bytes.push(byte);
    if (this.bytes.length > MOST_CHARACTERS) this.takeIn();
  }

  get text(): string {
    if (this.bytes.length > 0) this.takeIn();
    return this.shown;
  }

  private takeIn(): void {
    const fresh = this.decoder.decode(Uint8Array.from(this.bytes), { stream: true }).replaceAll("\r", "");
    const joined = fresh
      .split(BACKSPACE)
      .reduce((text, piece, i) => (i === 0 ? text : text.slice(0, -1)) + piece, this.shown);
    this.shown = joined.slice(-MOST_CHARACTERS);
    this.bytes = [];
  }
}
