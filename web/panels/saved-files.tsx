import { downloadFile } from "../control/download.ts";
import { formatSize } from "../control/file-size.ts";
import { useLatest } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";

/** What the program writes stays in the machine, until the user asks for it. */
export function SavedFiles({ lab }: { lab: Lab }) {
  const files = useLatest(lab)?.readout.savedFiles ?? [];
  if (files.length === 0) return null;
  const save = async (path: string) => {
    const { value } = await lab.inspect("savedFile", path);
    if (value) downloadFile(path, value);
    else lab.tell({ message: "the program has since removed this file", place: path });
  };
  return (
    <section class="message written row" aria-label="Files that the program wrote">
      <span class="caption">The program wrote</span>
      {files.map(({ path, bytes }) => (
        <button key={path} type="button" onClick={() => save(path)}>
          Save {path} <span class="caption">{formatSize(bytes)}</span>
        </button>
      ))}
    </section>
  );
}
