import { formatDiagnostic, InputError } from "../../src/input/diagnostics.ts";
import { decodeText, MAX_FILE_BYTES, tooLarge } from "../../src/input/text.ts";
import type { Lab } from "./lab.ts";

/** Takes a user's file as a machine's profile or as a program, by its name. */
export async function openFile(lab: Lab, file: File): Promise<void> {
  try {
    if (file.size > MAX_FILE_BYTES) throw tooLarge(file.name, MAX_FILE_BYTES);
    const { name } = file;
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (/\.json$/i.test(name))
      lab.choose({ machine: { name, text: decodeText(bytes, name) }, phosphor: undefined, knobs: undefined });
    else lab.choose({ program: { name, contents: bytes } });
  } catch (error) {
    lab.run.send({
      type: "refuse",
      error: error instanceof InputError ? formatDiagnostic(error) : `${file.name}: ${error}`,
    });
  }
}
