import { useState } from "preact/hooks";
import { pickedFiles } from "../control/brought-files.ts";
import type { ShelfPage } from "../control/desk.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { ShelfWhenOpen } from "../programs/shelf-when-open.tsx";
import "../programs/programs.css";
import { FileButton } from "./controls.tsx";

/** In the top bar: the ways in which programs come and go. */
export function FileBar({ lab, desk }: InstrumentProps) {
  const [link, setLink] = useState<{ url: string; files: number; isCopied: boolean }>();

  const open = (files: File[]) => desk.openFiles(pickedFiles(files));
  const share = async () => {
    const url = await desk.makeLink();
    if (!url) return;
    const files = desk.value.program.files.size;
    setLink({ url, files, isCopied: false });
    await navigator.clipboard?.writeText(url).then(
      () => setLink({ url, files, isCopied: true }),
      () => {},
    );
  };
  const shelfButton = (page: ShelfPage, label: string) => (
    <button type="button" class={`to-${page}`} aria-haspopup="dialog" onClick={() => desk.shelf.set(page)}>
      {label}
    </button>
  );

  return (
    <>
      <div class="row file-bar">
        {shelfButton("new", "New")}
        {shelfButton("examples", "Examples")}
        {shelfButton("mine", "My programs")}
        <FileButton label="Open" takes="files" onFiles={open} />
        <FileButton label="Folder" takes="folder" onFiles={open} />
        <button type="button" onClick={share}>
          Link
        </button>
      </div>
      <ShelfWhenOpen lab={lab} desk={desk} />
      {link && (
        <div class="link row">
          <input
            readOnly
            aria-label="Link to this"
            value={link.url}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
          <span role="status">
            {link.isCopied ? "Copied." : "Copy this."}
            {link.files > 1 && ` It holds all ${link.files} files.`}
          </span>
          <button type="button" onClick={() => setLink(undefined)}>
            Done
          </button>
        </div>
      )}
    </>
  );
}
