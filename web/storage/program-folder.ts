/** A program as a folder of files, for a zip or a disk. What is not in its own files goes into one more. */
import * as v from "valibot";
import { InputError } from "../../src/input/diagnostics.ts";
import { parseJson } from "../../src/input/json.ts";
import { quoted } from "../../src/input/suggest.ts";
import { decodeText } from "../../src/input/text.ts";
import {
  CHOICES_FILE,
  type FileContents,
  type ProgramBundle,
  singleFile,
  sourcesOf,
} from "../../src/program/bundle.ts";
import { bytesOf } from "../control/file-size.ts";
import { unlessRefused } from "../control/unless-refused.ts";
import type { Work } from "./drafts.ts";
import { FirmwareEditsSchema, ProgramChoicesSchema } from "./schemas.ts";

const HEADING = { format: "flyback-program", version: 1 } as const;

const ChoicesFileSchema = v.object({
  format: v.literal(HEADING.format),
  version: v.literal(HEADING.version, "it must be 1, and a later version needs a newer Flyback"),
  ...ProgramChoicesSchema.entries,
  name: v.nullish(v.string()),
  firmware: FirmwareEditsSchema,
});

/** A program that its files say all about gets no more than those, unless `isMarked`. */
export function toFolder({ program, firmware }: Work, isMarked = false): Map<string, Uint8Array> {
  const { files, ...choices } = program;
  const folder = new Map(Array.from(files, ([path, contents]) => [path, bytesOf(contents)]));
  if (isMarked || firmware || program.dialect || program.arguments || hasChosenSources(program))
    folder.set(CHOICES_FILE, bytesOf(`${JSON.stringify({ ...HEADING, ...choices, firmware }, null, 2)}\n`));
  return folder;
}

export function fromFolder(name: string, all: ReadonlyMap<string, FileContents>): Work {
  const contents = all.get(CHOICES_FILE);
  const files = new Map([...all].filter(([path]) => path !== CHOICES_FILE));
  if (files.size === 0) throw new InputError("there is no file of a program here", name);
  if (contents === undefined)
    return { program: files.size === 1 ? singleFile(...[...files][0]) : { name, files } };
  const { format, version, firmware, sources, ...choices } = readChoices(contents);
  // The folder may have been worked on elsewhere since.
  const areThere = sources?.every((path) => files.has(path));
  const ownName = choices.name?.replace(/\p{Cc}/gu, " ").trim() || name;
  return { program: { ...choices, name: ownName, files, sources: areThere ? sources : undefined }, firmware };
}

/** A name that Windows, macOS and Linux all take for a folder. A program of one file gives it that file's, less the ending. */
export function folderNameOf({ name, files }: ProgramBundle): string {
  const stem = files.has(name) ? name.replace(/\.\w+$/, "") : name;
  return stem.replace(/[\p{Cc}<>:"/\\|?*]/gu, "-").replace(/^[. ]+|[. ]+$/g, "") || "program";
}

function hasChosenSources(program: ProgramBundle): boolean {
  const found = unlessRefused(() => sourcesOf({ ...program, sources: undefined }));
  return program.sources !== undefined && `${found?.toSorted()}` !== `${program.sources.toSorted()}`;
}

function readChoices(contents: FileContents) {
  // It was written as UTF-8. Saved again in a code page that is in doubt, it could give the program wrong arguments.
  const text = decodeText(bytesOf(contents), CHOICES_FILE, ({ message, place }) => {
    throw new InputError(message, place);
  });
  const { value, placeOf } = parseJson(text, CHOICES_FILE);
  const result = v.safeParse(ChoicesFileSchema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message }] = result.issues;
  const keys = path.map(({ key }) => String(key));
  throw new InputError(
    `${quoted(keys.join("."))} is wrong (${message}); mend this file, or open the program without it`,
    placeOf(keys),
  );
}
