/** Keeps what the Vite plugins compile, since the page, the library and each run of the tests all ask for the same. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const FOLDER = `${ROOT}node_modules/.cache/flyback`;

/** `inputs` are the whole paths of all the files that the result depends on, but for the packages. */
export async function cached(
  inputs: readonly string[],
  make: () => string | Promise<string>,
): Promise<string> {
  const hash = createHash("sha256");
  for (const file of [`${ROOT}package-lock.json`, ...inputs].filter(existsSync))
    hash.update(`${file.slice(ROOT.length)}\0`).update(readFileSync(file));
  const path = `${FOLDER}/${hash.digest("hex")}`;
  if (existsSync(path)) return readFileSync(path, "utf8");

  const result = await make();
  mkdirSync(FOLDER, { recursive: true });
  // Another build may look at any moment, and must not find half a file.
  writeFileSync(`${path}.${process.pid}`, result);
  renameSync(`${path}.${process.pid}`, path);
  return result;
}
