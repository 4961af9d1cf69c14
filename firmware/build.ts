/** A Vite plugin that compiles the firmware, so that no binary is ever committed. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { compile, link, type ObjectFile } from "../src/compiler/index.ts";
import { formatDiagnostic, InputError } from "../src/input/diagnostics.ts";
import { DISPLAY_PROCESSOR_MEMORY } from "../src/machine/memory-map.ts";

const PREFIX = "virtual:firmware/";
const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function firmware(): Plugin {
  return {
    name: "flyback-firmware",
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return undefined;
      const build = new FirmwareBuild((path) => this.addWatchFile(path));
      try {
        return id.endsWith("/library")
          ? exportJson("library", {
              headers: build.headers,
              objects: build.compileFolders("libc", "graphics"),
            })
          : exportJson("image", build.linkDisplayProcessor());
      } catch (error) {
        throw error instanceof InputError ? new Error(formatDiagnostic(error)) : error;
      }
    },
  };
}

class FirmwareBuild {
  readonly headers: Record<string, string>;

  constructor(private readonly onRead: (path: string) => void) {
    const names = readdirSync(`${ROOT}firmware/include`);
    this.headers = Object.fromEntries(
      names.map((name) => [name, this.read(`firmware/include/${name}`).text]),
    );
  }

  linkDisplayProcessor() {
    const objects = this.compileFolders("display-processor", "scan");
    return link(objects, this.compileFolders("libc"), DISPLAY_PROCESSOR_MEMORY).image;
  }

  compileFolders(...folders: string[]): ObjectFile[] {
    return folders.flatMap((folder) =>
      readdirSync(`${ROOT}firmware/${folder}`)
        .filter((name) => name.endsWith(".c"))
        .sort()
        .map((name) => this.compile(`firmware/${folder}/${name}`)),
    );
  }

  private compile(name: string): ObjectFile {
    return compile(this.read(name), {
      systemHeaders: this.headers,
      library: true,
      readLocalHeader: (header, from) => this.read(posix.join(posix.dirname(from), header)),
      onWarning: (warning) => {
        throw new InputError(warning.message, warning.place);
      },
    });
  }

  private read(name: string) {
    this.onRead(ROOT + name);
    return { name, text: readFileSync(ROOT + name, "utf8").replaceAll("\r\n", "\n") };
  }
}

/** Engines parse JSON faster than the same data as code. */
function exportJson(name: string, value: unknown): string {
  return `export const ${name} = JSON.parse(${JSON.stringify(JSON.stringify(value))});`;
}
