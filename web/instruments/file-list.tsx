/** All the program's files, by name and size, to be added to, renamed and removed. */
import { useMemo } from "preact/hooks";
import { pickedFiles } from "../control/brought-files.ts";
import { downloadFile } from "../control/download.ts";
import { formatSize, sizeOf } from "../control/file-size.ts";
import { useStore } from "../control/hooks.ts";
import { addFiles } from "../control/open-files.ts";
import { saveAsFolder, saveAsZip } from "../control/save-project.ts";
import { FileButton } from "../panels/controls.tsx";
import type { InstrumentProps } from "./names.ts";

export function FileList({ desk }: Pick<InstrumentProps, "desk">) {
  const { files } = useStore(desk).program;
  const rows = useMemo(
    () => [...files].map(([path, contents]) => ({ path, contents, size: formatSize(sizeOf(contents)) })),
    [files],
  );
  const create = () => {
    const typed = prompt("The new file's name, such as ship.c or ship.h");
    if (typed) desk.createFile(typed);
  };
  const rename = (path: string) => {
    const typed = prompt(`A new name for ${path}`, path);
    if (typed && typed !== path) desk.renameFile(path, typed);
  };
  const remove = (path: string) => confirm(`Remove ${path} from the program?`) && desk.removeFile(path);
  const saveToDisk = async () => {
    const folder = await saveAsFolder(desk.work);
    if (folder) desk.say(`Saved the program's files in the folder ${folder}.`);
  };

  return (
    <section class="fields" aria-label="The program's files">
      <ul class="files">
        {rows.map(({ path, contents, size }) => (
          <li key={path}>
            <span class="path">{path}</span>
            <span class="caption">{size}</span>
            <button type="button" aria-label={`Save ${path}`} onClick={() => downloadFile(path, contents)}>
              Save
            </button>
            <button type="button" aria-label={`Rename ${path}`} onClick={() => rename(path)}>
              Rename
            </button>
            <button
              type="button"
              aria-label={`Remove ${path}`}
              disabled={files.size === 1}
              onClick={() => remove(path)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <div class="row">
        <button type="button" onClick={create}>
          New file
        </button>
        <FileButton
          label="Add files"
          takes="files"
          onFiles={(picked) => desk.explaining(() => addFiles(desk, pickedFiles(picked)))}
        />
        <button type="button" onClick={() => saveAsZip(desk.work)}>
          Save as zip
        </button>
        {window.showDirectoryPicker && (
          <button type="button" onClick={() => desk.explaining(saveToDisk)}>
            Save as folder
          </button>
        )}
      </div>
    </section>
  );
}
