import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { decode } from "fast-png";
import { onTestFinished } from "vitest";
import { COMMAND } from "./server.ts";

/** A folder with these files in it, for one test, and the command run there. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "flyback-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  }
  const text = (name: string) => readFileSync(path(name), "utf8");
  const lines = (name: string) => text(name).trimEnd().split("\n");
  return {
    folder,
    path,
    text,
    lines,
    jsonLines: (name: string) => lines(name).map((line) => JSON.parse(line)),
    png: (name: string) => decode(readFileSync(path(name))),
    /** Arguments are split at spaces, unless given as a list. */
    flyback(args: string | string[], input = "") {
      const list = typeof args === "string" ? args.split(" ") : args;
      return spawnSync(process.execPath, [COMMAND, ...list], { cwd: folder, input, encoding: "utf8" });
    },
  };
}
