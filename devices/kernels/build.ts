/** A Vite plugin that compiles the kernels, so that no binary is ever committed. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { cached } from "../build-cache.ts";

const MODULE = "virtual:kernels";
const SOURCE = fileURLToPath(new URL("kernels.as", import.meta.url));

export function kernels(): Plugin {
  return {
    name: "flyback-kernels",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      this.addWatchFile(SOURCE);
      return cached([SOURCE, fileURLToPath(import.meta.url)], compile);
    },
  };
}

async function compile(): Promise<string> {
  // The compiler is slow to load, so only a build that needs it does.
  const { compileString } = await import("assemblyscript/asc");
  const { binary, stderr } = await compileString(
    { "kernels.ts": readFileSync(SOURCE, "utf8") },
    { optimizeLevel: 3, runtime: "stub", importMemory: true, enable: ["simd"] },
  );
  if (!binary) throw new Error(`${SOURCE} does not compile:\n${stderr}`);
  return `export const binary = new Uint8Array([${binary.join()}]);`;
}
