/** A dump that the command hands to the page. It is far too large to go inside it, so the page fetches it. */
import { createReadStream, statSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { basename } from "node:path";
import { pipeline } from "node:stream";
import { openDump } from "../dump/formats.ts";
import { checkDumpSize } from "../dump/limits.ts";
import { readMap } from "../dump/map.ts";
import type { DumpOptions } from "../dump/read-dump.ts";
import { signalsOf } from "../dump/signals.ts";
import type { DumpFile } from "../node/dump-file.ts";
import { standardNamed } from "../signal/nearest-mode.ts";

export const DUMP_URL = "/served-dump";

/** What the page is told of it. A faulty header or option is refused here and now. */
export function servedDump(
  { name, bytes, open }: DumpFile,
  { map, mode }: Pick<DumpOptions, "map" | "mode">,
) {
  checkDumpSize(name, bytes);
  readMap(map ?? "", signalsOf(openDump(name, open).variables), "--map");
  if (mode !== undefined) standardNamed(mode, "--mode");
  return { name: basename(name), url: DUMP_URL, map, mode };
}

/** As the file is now, so a reload of the page shows the simulator's latest run. */
export function sendDump(path: string, response: ServerResponse): void {
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (!size) {
    response.writeHead(size === 0 ? 200 : 404, { "Cache-Control": "no-store" }).end();
    return;
  }
  response.writeHead(200, {
    "Content-Type": "application/octet-stream",
    "Content-Length": size,
    "Cache-Control": "no-store",
  });
  // A failure ends the response short, and the page says so.
  pipeline(createReadStream(path, { end: size - 1 }), response, () => {});
}
