/** A Value Change Dump, as simulators and logic analysers write it. */
import type { Changes, Dump, EarlyEnd, OpenFile } from "./dump.ts";
import { DumpText } from "./text.ts";
import { readVcdHeader } from "./vcd-header.ts";
import { VcdScanner } from "./vcd-scanner.ts";

export function isVcd(start: string): boolean {
  return /^\s*(META .*\s+)*\$(date|version|timescale|comment|scope|var|enddefinitions)\s/.test(start);
}

export function openVcd(name: string, open: OpenFile): Dump {
  const header = readVcdHeader(name, new DumpText(name, open));
  const { variables, codes, sampleNs, tickNs = 1 } = header;

  function* changes(watched: Uint8Array): Generator<Changes, EarlyEnd | undefined> {
    const text = new DumpText(name, open);
    const scanner = new VcdScanner(codes, watched, tickNs, header.bodyLine);
    let toSkip = header.bodyOffset;
    for (const block of text.blocks()) {
      for (let at = toSkip; at < block.length; ) {
        scanner.changes.count = 0;
        at = scanner.scan(block, at);
        yield scanner.changes;
        if (scanner.flaw) return text.endAtFlaw(scanner.flaw, block, scanner.line);
        if (!scanner.isTurnedOff) continue;
        const place = { file: name, line: scanner.line, column: 1 };
        return { message: "$dumpoff ends the signal here", place, isDamage: false };
      }
      toSkip = Math.max(0, toSkip - block.length);
    }
    return text.endAt(scanner.line);
  }

  const hasTimescale = header.tickNs !== undefined;
  return { variables, channels: codes.size, tickNs, hasTimescale, sampleNs, changes };
}
