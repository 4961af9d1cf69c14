/** Firmware in which some of the drawing routines are changed. */
import { headers } from "virtual:firmware";
import { compile } from "../compiler/index.ts";
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import { cleanText } from "../input/text.ts";
import { Firmware, STANDARD_FIRMWARE } from "./firmware.ts";
import { FIRMWARE_SOURCES, isEditable } from "./firmware-sources.ts";

const EDITED_SOURCES = new WeakMap<Firmware, Record<string, string>>();

/** The text that `firmware` was compiled from. */
export function sourcesOf(firmware: Firmware): Record<string, string> {
  return EDITED_SOURCES.get(firmware) ?? FIRMWARE_SOURCES;
}

/** The standard firmware, with each path of `edits` compiled from its new text. */
export function editFirmware(
  edits: Record<string, string>,
  onWarning?: (warning: Diagnostic) => void,
): Firmware {
  if (Object.keys(edits).length === 0) return STANDARD_FIRMWARE;
  const files = { ...STANDARD_FIRMWARE.files };
  const sources = { ...FIRMWARE_SOURCES };
  for (const [path, text] of Object.entries(edits)) {
    if (!isEditable(path)) throw new InputError(`${quoted(path)} is not a firmware file that can be edited`);
    sources[path] = cleanText(text);
    files[path] = compile(
      { name: `firmware/${path}`, text: sources[path] },
      { systemHeaders: headers, library: true, readLocalHeader, onWarning },
    );
  }
  const firmware = new Firmware(files);
  EDITED_SOURCES.set(firmware, sources);
  // Linking now is what finds a routine that has lost its name.
  firmware.checkLinks();
  return firmware;
}

function readLocalHeader(name: string, includedFrom: string) {
  const path = new URL(name, `file:///${includedFrom}`).pathname.replace("/firmware/", "");
  return Object.hasOwn(FIRMWARE_SOURCES, path)
    ? { name: `firmware/${path}`, text: FIRMWARE_SOURCES[path] }
    : undefined;
}
