/** Holds the source to the order of folders that docs/architecture.md shows. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const IMPORT = /\b(?:from|import)\s*\(?\s*"(\.[^"]+)"/g;

/** From the table's rows of the form `| 3 | \`src/cpu\` | … |`. */
const LAYERS = new Map(
  [...readFileSync("docs/architecture.md", "utf8").matchAll(/^\| (\d+) \| `([^`]+)` \|/gm)].map(
    ([, layer, folder]) => [folder, Number(layer)],
  ),
);

const FILES = ["src", "devices", "firmware", "web"].flatMap((root) =>
  readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => posix.join(root, path.replaceAll("\\", "/"))),
);

function folderOf(path: string): string | undefined {
  return [...LAYERS.keys()].find((folder) => path === folder || path.startsWith(`${folder}/`));
}

/** Types count as much as values: they tie one folder to another just the same. */
function importsOf(file: string, text = readFileSync(file, "utf8")): string[] {
  return [...text.matchAll(IMPORT)]
    .map(([, path]) => posix.join(posix.dirname(file), path))
    .filter((path) => !path.endsWith(".json") || folderOf(path));
}

function upwardImports(file: string, text?: string): string[] {
  const layerOf = (path: string) => LAYERS.get(folderOf(path) ?? "") ?? Number.NaN;
  return importsOf(file, text)
    .filter((path) => folderOf(path) !== folderOf(file) && !(layerOf(path) < layerOf(file)))
    .map((path) => `${file} imports ${path}`);
}

test("every file is in a folder of the table, and every folder of the table has files", () => {
  expect(FILES.filter((file) => !folderOf(file))).toEqual([]);
  expect(new Set(FILES.map(folderOf))).toEqual(new Set(LAYERS.keys()));
});

test("a folder imports only from lower layers", () => {
  expect(FILES.flatMap((file) => upwardImports(file))).toEqual([]);
});

test("an import upwards or sideways is found, however it is written", () => {
  const text = `import type { A } from "../machine/a.ts";
    export * from "../compiler/b.ts";
    const c = await import("../../web/c.ts");
    import { D } from "../base/d.ts";`;
  expect(upwardImports("src/cpu/core.ts", text)).toEqual(
    ["src/machine/a.ts", "src/compiler/b.ts", "web/c.ts"].map((path) => `src/cpu/core.ts imports ${path}`),
  );
});

test("nothing outside a kind of display's own folders imports from them, but the two lists of kinds", () => {
  const kindOf = (path: string) => /^(?:src|web)\/displays\/([^/]+)\//.exec(path)?.[1];
  const reachIn = FILES.filter((file) =>
    importsOf(file).some((path) => kindOf(path) && kindOf(path) !== kindOf(file)),
  );
  expect(reachIn.sort()).toEqual(["src/displays/kinds.ts", "web/displays/presenter.ts"]);
});
