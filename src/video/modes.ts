import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { parseModeline } from "./modeline.ts";
import { STANDARD_MODES } from "./standard-modes.ts";
import type { Mode } from "./timing.ts";

/** 40 × 30 dots at 72 kHz: exactly 60 Hz, with numbers small enough to follow by hand. */
const CLASSROOM: Mode = {
  name: "classroom",
  timing: {
    ...{ pixelClockKHz: 72, hActive: 32, hSyncStart: 33, hSyncEnd: 37, hTotal: 40 },
    ...{ vActive: 24, vSyncStart: 25, vSyncEnd: 27, vTotal: 30 },
    ...{ hSyncPositive: false, vSyncPositive: false, interlaced: false, scanRepeat: 1 },
  },
};

export const MODES: readonly Mode[] = [CLASSROOM, ...STANDARD_MODES];

/** Everyday names, and the mode that each stands for. */
export const MODE_ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    vga: "640x480@60",
    svga: "800x600@60",
    xga: "1024x768@60",
    sxga: "1280x1024@60",
    uxga: "1600x1200@60",
    "480i": "720x480i@60",
    ntsc: "720x480i@60",
    "480p": "720x480@60",
    "576i": "720x576i@50",
    pal: "720x576i@50",
    "576p": "720x576@50",
    "720p": "1280x720@60",
    "1080i": "1920x1080i@60",
    "1080p": "1920x1080@60",
  }),
);

/** A mode by name, id or modeline. `origin` says where the text came from, for messages. */
export function findMode(
  text: string,
  origin: string,
  warn?: (warning: Diagnostic) => void,
  keepsTotal = false,
): Mode {
  if (/\S\s+\S+\s+\S/.test(text) && !/^\s*\d+\s*[x×]\s*\d+\s*@?\s*\d*\s*(hz)?\s*$/i.test(text)) {
    return parseModeline(text, origin, warn, keepsTotal);
  }
  const typed = text
    .toLowerCase()
    .replace(/\s|hz\s*$/g, "")
    .replace("×", "x");
  const name = MODE_ALIASES.get(typed) ?? typed;
  const mode =
    MODES.find((mode) => mode.name === name || mode.id === name || mode.name === `${name}@60`) ??
    MODES.find((mode) => mode.name.startsWith(`${name}@`));
  if (mode) return mode;

  const names = [...MODES.flatMap(({ name, id }) => (id ? [name, id] : [name])), ...MODE_ALIASES.keys()];
  const hint = suggest(name, names, ".");
  throw new InputError(
    `unknown mode ${quoted(text)}${hint} 'flyback list modes' shows them all, and a modeline works too`,
    origin,
  );
}
