/** Tells the formats apart. A name says that a file is a VCD; a log, which has any name, is known by its first lines. */
import { InputError } from "../input/diagnostics.ts";
import type { Dump, OpenFile } from "./dump.ts";
import { isEastwoodLog, openEastwoodLog } from "./eastwood.ts";
import { DumpText, textOf } from "./text.ts";
import { isVcd, openVcd } from "./vcd.ts";

const START_BYTES = 4096;

/** Simulators' own formats, and how to get a VCD in place of each. */
const OTHER_FORMATS: Readonly<Record<string, string>> = {
  fst: "convert it with GTKWave's fst2vcd",
  ghw: "run GHDL with --vcd=FILE in place of --wave",
  wlf: "convert it with ModelSim's wlf2vcd",
  wdb: "have Vivado write one, with open_vcd, log_vcd and close_vcd",
  sr: "convert it with sigrok-cli -i FILE -O vcd",
};

const endingOf = (name: string) => /\.(\w+)(\.gz)?$/.exec(name.toLowerCase())?.[1] ?? "";

/** Whether a file is for `readDump`, if only to be told how to convert it. */
export function isDump(name: string, open: OpenFile): boolean {
  const ending = endingOf(name);
  if (ending === "vcd" || Object.hasOwn(OTHER_FORMATS, ending)) return true;
  if (/^(c|cc|cpp|cxx|h|hpp|df|tek|plt|elf|obj|zip)$/.test(ending)) return false;
  const start = startOf(new DumpText(name, open));
  return isVcd(start) || isEastwoodLog(start);
}

export function openDump(name: string, open: OpenFile): Dump {
  const text = new DumpText(name, open);
  const start = startOf(text);
  if (isVcd(start)) return openVcd(name, open);
  if (isEastwoodLog(start)) return openEastwoodLog(name, open, start);

  const ending = endingOf(name);
  if (Object.hasOwn(OTHER_FORMATS, ending))
    throw new InputError(`Flyback reads VCD, not ${ending.toUpperCase()}: ${OTHER_FORMATS[ending]}`, name);
  // Its first declaration may be all that is damaged.
  if (/\$(var|scope)\s/.test(start)) return openVcd(name, open);
  const early = text.endAt(1);
  if (early) throw new InputError(early.message, early.place);
  if (start.trim() === "")
    throw new InputError("the dump is empty; a simulator may write nothing until it reaches $finish", name);
  throw new InputError(
    "this is neither a VCD, which starts with a word such as $date, nor a log with lines such as 40 ns: 1 1 111 000 00",
    { file: name, line: 1, column: 1 },
  );
}

/** Whole lines only. */
function startOf(text: DumpText): string {
  let start = "";
  for (const block of text.blocks()) {
    start += textOf(block.subarray(0, START_BYTES));
    if (start.length >= START_BYTES) break;
  }
  return start.slice(0, start.lastIndexOf("\n") + 1 || undefined);
}
