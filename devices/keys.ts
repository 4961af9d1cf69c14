/** The keys of a US keyboard, under the names that browsers give their places (`KeyboardEvent.code`). */

export interface Key {
  readonly name: string;
  /** Windows' virtual-key code. */
  readonly code: number;
  /** The bytes that it types, without and with Shift. As on DOS, a special key types 0 and then its scan code. */
  readonly plain: readonly number[];
  readonly shifted: readonly number[];
}

export const KeyCode = { shift: 0x10, control: 0x11, alt: 0x12 };

const typing = (name: string, code: number, plain = "", shifted = plain): Key => ({
  name,
  code,
  plain: [...plain].map((character) => character.charCodeAt(0)),
  shifted: [...shifted].map((character) => character.charCodeAt(0)),
});

const special = (name: string, code: number, scanCode: number) =>
  typing(name, code, String.fromCharCode(0, scanCode));

const ALL_KEYS = [
  ...[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) =>
    typing(`Key${letter}`, letter.charCodeAt(0), letter.toLowerCase(), letter),
  ),
  ...[...")!@#$%^&*("].map((sign, digit) => typing(`Digit${digit}`, 0x30 + digit, `${digit}`, sign)),
  typing("Space", 0x20, " "),
  typing("Enter", 0x0d, "\r"),
  typing("Backspace", 0x08, "\b"),
  typing("Tab", 0x09, "\t"),
  typing("Escape", 0x1b, "\x1b"),
  typing("Semicolon", 0xba, ";", ":"),
  typing("Equal", 0xbb, "=", "+"),
  typing("Comma", 0xbc, ",", "<"),
  typing("Minus", 0xbd, "-", "_"),
  typing("Period", 0xbe, ".", ">"),
  typing("Slash", 0xbf, "/", "?"),
  typing("Backquote", 0xc0, "`", "~"),
  typing("BracketLeft", 0xdb, "[", "{"),
  typing("Backslash", 0xdc, "\\", "|"),
  typing("BracketRight", 0xdd, "]", "}"),
  typing("Quote", 0xde, "'", '"'),
  special("PageUp", 0x21, 73),
  special("PageDown", 0x22, 81),
  special("End", 0x23, 79),
  special("Home", 0x24, 71),
  special("ArrowLeft", 0x25, 75),
  special("ArrowUp", 0x26, 72),
  special("ArrowRight", 0x27, 77),
  special("ArrowDown", 0x28, 80),
  special("Insert", 0x2d, 82),
  special("Delete", 0x2e, 83),
  ...Array.from({ length: 12 }, (_, i) => special(`F${i + 1}`, 0x70 + i, i < 10 ? 59 + i : 123 + i)),
  ...Array.from({ length: 10 }, (_, digit) => typing(`Numpad${digit}`, 0x60 + digit, `${digit}`)),
  typing("NumpadMultiply", 0x6a, "*"),
  typing("NumpadAdd", 0x6b, "+"),
  typing("NumpadSubtract", 0x6d, "-"),
  typing("NumpadDecimal", 0x6e, "."),
  typing("NumpadDivide", 0x6f, "/"),
  typing("NumpadEnter", 0x0d, "\r"),
  typing("ShiftLeft", 0xa0),
  typing("ShiftRight", 0xa1),
  typing("ControlLeft", 0xa2),
  typing("ControlRight", 0xa3),
  typing("AltLeft", 0xa4),
  typing("AltRight", 0xa5),
];

export const KEYS: ReadonlyMap<string, Key> = new Map(ALL_KEYS.map((key) => [key.name, key]));

/** Either Shift key also counts as Shift, and so for Ctrl and Alt. */
export function codesOf({ code }: Key): number[] {
  return code >= 0xa0 && code <= 0xa5 ? [code, KeyCode.shift + ((code - 0xa0) >> 1)] : [code];
}

/** By its name in any letter case, with or without `Arrow` and `Left`, or by the character on it. */
export function findKey(name: string): Key | undefined {
  const wanted = name.toLowerCase().replace(/^ctrl/, "control").replace(/^esc$/, "escape");
  const names = [wanted, `arrow${wanted}`, `${wanted}left`];
  return ALL_KEYS.find(
    (key) =>
      names.includes(key.name.toLowerCase()) || String.fromCharCode(...key.plain) === (wanted || undefined),
  );
}
