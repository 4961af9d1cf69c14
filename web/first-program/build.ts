/** A Vite plugin that links the program that the page opens with, so that the first picture needs no compiler. */
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Plugin, runnerImport } from "vite";
import { firmware, firmwareFiles } from "../../firmware/build.ts";

const MODULE = "virtual:first-program";
const LINKER = fileURLToPath(new URL("link.ts", import.meta.url));

export function firstProgram(): Plugin {
  return {
    name: "flyback-first-program",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const { module, dependencies } = await runnerImport<{ linked: unknown }>(LINKER, {
        plugins: [firmware()],
        logLevel: "warn",
      });
      // Some of the modules are virtual, and only files can be watched.
      for (const file of [...dependencies.filter(existsSync), ...firmwareFiles()]) this.addWatchFile(file);
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(module.linked))});`;
    },
  };
}
