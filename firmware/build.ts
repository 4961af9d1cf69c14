/** A Vite plugin that compiles the firmware, so that no binary is ever committed. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { cached } from "../devices/build-cache.ts";
import { compile, precompile, type SourceFile, storeObject } from "../src/compiler/index.ts";
import { formatDiagnostic } from "../src/input/diagnostics.ts";
import { hersheyHeader } from "./hershey.ts";

const MODULE = "virtual:firmware";
/** The bulk is a module of its own, so that a script which wants only the fingerprint can leave it out. */
const CONTENTS = "virtual:firmware-contents";
const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Students step through the drawing routines, so only those keep their variables for the debugger. */
const FOLDERS = {
  libc: false,
  graphics: false,
  text: false,
  terminal: false,
  start: false,
  interpreter: true,
  scan: true,
  stroke: true,
};

/** The compiler and all that it imports. */
const TOOLS = ["src/compiler", "src/base", "src/input"]
  .flatMap((folder) =>
    readdirSync(ROOT + folder, { recursive: true, encoding: "utf8" }).map((name) => `${folder}/${name}`),
  )
  .filter((path) => path.endsWith(".ts"))
  .concat("firmware/build.ts", "firmware/hershey.ts")
  .map((path) => ROOT + path);

export function firmware(): Plugin {
  return {
    name: "flyback-firmware",
    resolveId: (id) => (id === MODULE || id === CONTENTS ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}` && id !== `\0${CONTENTS}`) return undefined;
      for (const file of firmwareFiles()) this.addWatchFile(file);
      const json = await cached([...TOOLS, ...firmwareFiles()], () => JSON.stringify(build()));

      const fingerprint = createHash("sha256").update(json).digest("hex").slice(0, 8);
      const code =
        id === `\0${CONTENTS}`
          ? `export const { headers, precompiledHeaders, objects } = ${json};`
          : `export { headers, precompiledHeaders, objects } from "${CONTENTS}"; export const fingerprint = "${fingerprint}";`;
      return { code, moduleSideEffects: false };
    },
  };
}

/** The whole path of each file that goes into the firmware. */
export function firmwareFiles(): string[] {
  return ["include", ...Object.keys(FOLDERS)].flatMap((folder) =>
    filesOf(folder).map((name) => `${ROOT}firmware/${folder}/${name}`),
  );
}

function read(name: string): SourceFile {
  return { name, text: readFileSync(ROOT + name, "utf8").replaceAll("\r\n", "\n") };
}

/** The files of a folder and of those within it, as `#include` names them: `sys/stat.h`. */
function filesOf(folder: string): string[] {
  return readdirSync(`${ROOT}firmware/${folder}`, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesOf(`${folder}/${entry.name}`).map((name) => `${entry.name}/${name}`)
        : [entry.name],
    )
    .sort();
}

function build() {
  const headers = Object.fromEntries(
    filesOf("include").map((name) => [name, read(`firmware/include/${name}`).text]),
  );

  const precompiledHeaders = precompile(headers);

  const readLocalHeader = (name: string, from: string) => {
    const font = hersheyHeader(name);
    return font ? { name, text: font } : read(posix.join(posix.dirname(from), name));
  };

  const objects = Object.entries(FOLDERS).flatMap(([folder, keepsVariables]) =>
    filesOf(folder)
      .filter((name) => /\.c(pp)?$/.test(name))
      .map((name) => {
        const refuse = (problem: unknown): never => {
          throw new Error(formatDiagnostic(problem as Error), { cause: problem });
        };
        const options = {
          systemHeaders: headers,
          precompiledHeaders,
          library: true,
          stripVariables: !keepsVariables,
          readLocalHeader,
          onWarning: refuse,
        };
        try {
          return [`${folder}/${name}`, storeObject(compile(read(`firmware/${folder}/${name}`), options))];
        } catch (error) {
          return refuse(error);
        }
      }),
  );
  return { headers, precompiledHeaders, objects: Object.fromEntries(objects) };
}
