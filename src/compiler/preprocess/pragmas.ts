import type { Macro, MacroTable } from "./macros.ts";
import type { Token, Warn } from "./token.ts";

const PACKINGS = ["1", "2", "4", "8", "16"];

/** What `#pragma` lines have asked for so far. As in gcc, one that is not known has no effect. */
export class Pragmas {
  /** The files that are not to be included again. */
  readonly includedOnce = new Set<string>();
  /** The greatest alignment that `#pragma pack` allows a member, if it is in force. */
  packing?: number;
  private readonly pushedPackings: (number | undefined)[] = [];
  /** Undefined stands for a name that was no macro when it was pushed. */
  private readonly pushedMacros = new Map<string, (Macro | undefined)[]>();

  constructor(
    private readonly macros: MacroTable,
    private readonly warn: Warn,
  ) {}

  obey(fileName: string, [name, ...rest]: readonly Token[]): void {
    const macroName = rest.at(1)?.text.slice(1, -1) ?? "";
    switch (name?.text) {
      case "once":
        this.includedOnce.add(fileName);
        break;
      case "pack":
        this.pack(rest);
        break;
      case "push_macro":
        this.pushed(macroName).push(this.macros.get(macroName));
        break;
      case "pop_macro":
        this.popMacro(macroName);
    }
  }

  private pushed(name: string): (Macro | undefined)[] {
    const stack = this.pushedMacros.get(name) ?? [];
    this.pushedMacros.set(name, stack);
    return stack;
  }

  private popMacro(name: string): void {
    const stack = this.pushed(name);
    if (stack.length > 0) this.macros.set(name, stack.pop());
  }

  /** `pack(2)`, `pack(push)`, `pack(push, 2)`, `pack(pop)`, or `pack()` for the usual layout. */
  private pack(given: readonly Token[]): void {
    const action = given.at(1)?.text;
    const size = given.find(({ kind }) => kind === "number");
    if (action === "push") this.pushedPackings.push(this.packing);
    else if (action === "pop") this.packing = this.pushedPackings.pop();
    else if (action === ")" || size?.text === "0") this.packing = undefined;
    if (!size || size.text === "0") return;
    if (PACKINGS.includes(size.text)) this.packing = Number(size.text);
    else this.warn(size, "#pragma pack takes 1, 2, 4, 8 or 16, so this is ignored");
  }
}
