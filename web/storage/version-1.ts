/** Version 1 of links and saved edits held one file, with the headers that it included. */
import * as v from "valibot";
import type { FileContents, ProgramBundle } from "../../src/program/bundle.ts";

export const IncludesSchema = v.optional(
  v.array(v.object({ file: v.object({ name: v.string(), text: v.string() }) })),
);

/** Its names were paths as typed at the command line. A project's start at its own folder, which held them all. */
export function fromVersion1(
  path: string,
  contents: FileContents,
  includes: v.InferOutput<typeof IncludesSchema> = [],
): ProgramBundle {
  const folder = partsOf(path);
  const name = folder.pop() ?? path;
  const headers = includes.map(
    ({ file }) => [partsOf(file.name).slice(folder.length).join("/"), file.text] as const,
  );
  // The program comes first, and its text stands even if it included itself as it was before an edit.
  const files = new Map<string, FileContents>([[name, contents], ...headers]).set(name, contents);
  return { name, files, sources: [name] };
}

function partsOf(path: string): string[] {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts;
}
