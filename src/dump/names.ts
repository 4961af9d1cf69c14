/** What a signal's name says that it is. A name is read as words, however it is spelled: `oVGA_HS` is o, vga, hs. */

export type NamedRole = "hsync" | "vsync" | "red" | "green" | "blue" | "rgb" | "enable" | "blank" | "clock";

export interface Meaning {
  readonly role: NamedRole;
  /** The other words, which signals that belong together share: `vga *` for vga_hs and vga_r. */
  readonly pattern: string;
  /** Higher, the more those words sound like a pin and the less like something inside a design. */
  readonly score: number;
  /** It is a letter or an everyday word, which means little on its own. */
  readonly isVague: boolean;
}

const whole = (...alternatives: string[]) => new RegExp(`^(${alternatives.join("|")})$`);
const syncOf = (letter: string, direction: string) => {
  const sync = "s[yi]n(c|ch|q|k|cro|chro)?";
  return whole(`n?(${letter}|${direction})${sync}n?`, `${sync}(${letter}|${direction})`, `n?${letter}sn?`);
};

const PICTURE = "(video|vid|disp|display|vga|screen|pixel|pix|draw|data|lcd)";
const ROLES: readonly (readonly [NamedRole, clear: RegExp, vague?: RegExp])[] = [
  ["hsync", syncOf("h", "hor|horz|horiz|horizontal|line")],
  ["vsync", syncOf("v", "ver|vert|vertical|frame")],
  ["red", whole("red|rojo|rouge|rot|rosso|rosu|vermelho"), whole("r")],
  ["green", whole("green|grn|gre|verde|vert|gruen|grun"), whole("g")],
  ["blue", whole("blue|blu|azul|bleu|blau|albastru"), whole("b")],
  ["rgb", whole("rgb|rrggbb"), whole("colou?r|video|(pixel|pix|vga|video)(data|colou?r)?")],
  [
    "enable",
    whole(
      `${PICTURE}(on|en|ena|enable|enabled|active|area|valid|visible)`,
      `(active|visible|in|on|enable)(${PICTURE}|area|region|zone)`,
      "in(display|visible|active)(area|region)?",
    ),
    whole("de|vde|den|active|visible|draw|drawing|bright|display|video"),
  ],
  ["blank", whole("n?blank(ing)?n?")],
  ["clock", /clk|clock|^tick$/],
];

const PIN_WORDS = whole("vga|out|o|output|dac|pin|pad|port|io|lcd|hdmi|dvi|pmod|monitor");
const PLAIN_WORDS = whole("tb|top|w|wire|s|sig|signal|n|l|not|pulse|video|is|dut|uut");
const INNER_WORDS = whole(
  "in|i|input|next|nxt|d|dly|delay|delayed|prev|previous|last|old|pre|tmp|temp|aux|int|internal|comb",
  "count|counter|cnt|start|end|begin|done|pol|polarity|width|len|edge|rise|fall|seen|exp|expected|ref|err|error|ok",
);
/** With one of these, a name such as `video_on_h` is about one direction only. */
const DIRECTION_WORDS = whole("h|v|x|y|hor|horiz|horizontal|ver|vert|vertical|row|col|column|line");
const LONGEST_PHRASE = 3;
const MOST_WORDS = 8;

/** All that it could mean: `red_b` is red or, less likely, blue. */
export function meaningsOf(name: string): Meaning[] {
  const words = wordsOf(name);
  const meanings: Meaning[] = [];
  for (let from = 0; from < words.length && words.length <= MOST_WORDS; from++) {
    for (let to = from + 1; to <= Math.min(words.length, from + LONGEST_PHRASE); to++) {
      const phrase = words.slice(from, to).join("");
      for (const [role, clear, vague] of ROLES) {
        const isVague = vague?.test(phrase) ?? false;
        if (!isVague && !clear.test(phrase)) continue;
        const others = words.toSpliced(from, to - from);
        if (!suits(role, isVague, others)) continue;
        const pattern = words.toSpliced(from, to - from, "*").join(" ");
        meanings.push({ role, pattern, score: scoreOf(others), isVague });
      }
    }
  }
  return meanings;
}

/** `VGA_BLANK_N`, `n_blank`, `nblank`. */
export function soundsActiveLow(name: string): boolean {
  return wordsOf(name).some((word) => /^(n|l|b|not|nblank|blankn)$/.test(word));
}

function wordsOf(name: string): string[] {
  // A logic analyser inside an FPGA puts the whole path into the name.
  const leaf = name.split(/[/|.]/).at(-1) ?? "";
  const words =
    leaf
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[a-z]+|\d+/g) ?? [];
  return words.flatMap((word) => {
    const [, ...parts] = /^(vga)?(.+?)(out|reg|next)?$/.exec(word) ?? [];
    return parts.filter(Boolean);
  });
}

function suits(role: NamedRole, isVague: boolean, others: readonly string[]): boolean {
  const isBlanking = role === "enable" || role === "blank";
  if (isBlanking && others.some((word) => DIRECTION_WORDS.test(word))) return false;
  // `pixel_x` is no colour, and `sprite_active` is not the picture.
  const mustBePlain = isVague && (role === "rgb" || isBlanking);
  return !mustBePlain || others.every((word) => PIN_WORDS.test(word) || PLAIN_WORDS.test(word));
}

function scoreOf(others: readonly string[]): number {
  const cost = (word: string): number => {
    if (PIN_WORDS.test(word) || PLAIN_WORDS.test(word)) return 0;
    return INNER_WORDS.test(word) ? 3 : 1;
  };
  const bonus = others.some((word) => PIN_WORDS.test(word)) ? 0.5 : 0;
  return others.reduce((score, word) => score - cost(word), bonus);
}
