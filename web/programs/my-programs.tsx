import { useEffect, useRef, useState } from "preact/hooks";
import { useStore } from "../control/hooks.ts";
import { deleteProgram, duplicateProgram, renameProgram, wholeWorkOf } from "../control/my-programs.ts";
import { isExample } from "../control/programs.ts";
import { saveAllAsZip, saveAsZip } from "../control/save-project.ts";
import { dumpOf } from "../dump/dump.ts";
import type { Draft } from "../storage/drafts.ts";
import { gistOf } from "./gist.ts";
import { useSavedPrograms, whenSaved } from "./saved-programs.ts";
import type { ShelfPageProps } from "./shelf.tsx";

/** With more programs than this, they can be searched. */
const FEW = 8;

export function MyPrograms(props: ShelfPageProps) {
  const { desk, attempt } = props;
  const { program, draft: openDraft } = useStore(desk);
  const saved = useSavedPrograms();
  const [sought, setSought] = useState("");
  const shown = saved.filter((draft) => saved.length <= FEW || mentions(draft, sought));
  const saveAll = async () => saveAllAsZip(await Promise.all(saved.map((draft) => wholeWorkOf(desk, draft))));

  return (
    <>
      {!openDraft && !isExample(program) && !dumpOf(program) && (
        <p class="row spread unsaved">
          <span>{program.name} is open, and will be saved here when you edit it.</span>
          <button type="button" onClick={() => desk.keep()}>
            Keep it now
          </button>
        </p>
      )}
      {saved.length > FEW && (
        <input
          class="naming"
          aria-label="Find a program"
          placeholder="Find by name or text"
          onInput={({ currentTarget }) => setSought(currentTarget.value)}
        />
      )}
      {saved.length === 0 ? (
        <p class="hint">
          You have none yet. A new program, a pasted one or an edit of an example is saved here.
        </p>
      ) : (
        <>
          <ul class="own-programs">
            {shown.map((draft) => (
              <OwnProgram key={draft.id} draft={draft} isOpen={draft.id === openDraft?.id} {...props} />
            ))}
          </ul>
          <p class="row spread">
            <span class="hint">
              They are kept in this browser alone. Open the zip in another to have them there.
            </span>
            <button type="button" onClick={() => attempt(saveAll)}>
              Save all as zip
            </button>
          </p>
        </>
      )}
    </>
  );
}

function OwnProgram({
  draft,
  isOpen,
  desk,
  close,
  attempt,
  report,
}: ShelfPageProps & { draft: Draft; isOpen: boolean }) {
  const [isRenaming, setRenaming] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const endRenaming = () => {
    setRenaming(false);
    requestAnimationFrame(() => opener.current?.focus());
  };
  const rename = async (name: string) => {
    await renameProgram(desk, draft, name);
    endRenaming();
  };
  if (isRenaming)
    return (
      <li>
        <NameForm name={draft.name} onName={(name) => attempt(() => rename(name))} onCancel={endRenaming} />
      </li>
    );

  const action = (label: string, act: () => unknown) => (
    <button type="button" aria-label={`${label} ${draft.name}`} onClick={() => attempt(act)}>
      {label}
    </button>
  );
  return (
    <li>
      <button
        type="button"
        class="opener"
        ref={opener}
        aria-current={isOpen}
        onClick={() => desk.openDraft(draft).then(close)}
      >
        <strong>{draft.name}</strong> <span class="caption">{describe(draft)}</span>
      </button>
      <div class="row">
        {action("Rename", () => setRenaming(true))}
        {action("Duplicate", async () =>
          report(`The copy is ${(await duplicateProgram(desk, draft)).name}.`),
        )}
        {action("Zip", async () => saveAsZip(await wholeWorkOf(desk, draft)))}
        {action("Delete", async () => report(`Deleted ${draft.name}.`, await deleteProgram(desk, draft)))}
      </div>
    </li>
  );
}

function NameForm({
  name,
  onName,
  onCancel,
}: {
  name: string;
  onName(name: string): void;
  onCancel(): void;
}) {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    field.current?.focus();
    field.current?.setSelectionRange(0, name.replace(/\.\w+$/, "").length);
  }, [name]);
  return (
    <form
      class="row grows"
      onSubmit={(event) => {
        event.preventDefault();
        onName(field.current?.value ?? name);
      }}
      onKeyDown={(event) => {
        if (event.key !== "Escape") return;
        // Or it would close the whole shelf.
        event.preventDefault();
        onCancel();
      }}
    >
      <input ref={field} aria-label={`New name for ${name}`} defaultValue={name} spellcheck={false} />
      <button type="submit" class="primary">
        Rename
      </button>
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </form>
  );
}

function describe(draft: Draft): string {
  const routines = Object.keys(draft.firmware ?? {}).length;
  const main = draft.files.find(({ path }) => path === draft.sources?.[0]);
  return [
    whenSaved(draft),
    draft.files.length > 1 && `${draft.files.length} files`,
    routines > 0 && `${routines} changed ${routines === 1 ? "routine" : "routines"}`,
    main?.text && gistOf(main.text),
  ]
    .filter(Boolean)
    .join(" · ");
}

function mentions({ name, files }: Draft, sought: string): boolean {
  const texts = [name, ...files.flatMap(({ path, text = "" }) => [path, text])];
  return texts.some((text) => text.toLowerCase().includes(sought.trim().toLowerCase()));
}
