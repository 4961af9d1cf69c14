/** Messages that are neither errors nor warnings, each with a button for what it offers. */
import { useEffect, useState } from "preact/hooks";
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import type { Desk, Note } from "../control/desk.ts";
import { useStore } from "../control/hooks.ts";

export function DeskNote({ desk }: { desk: Desk }) {
  const note = useStore(desk.note);
  return note ? <NoteLine note={note} onDone={() => desk.note.set(undefined)} /> : null;
}

/** For a program that was typed or opened under the wrong ending. It is renamed only if the user says so. */
export function WrongEnding({ desk, error }: { desk: Desk; error: Diagnostic }) {
  const [note, setNote] = useState<Note>();
  useEffect(() => {
    import("../control/paste.ts").then(
      ({ noteOnEnding }) => setNote(noteOnEnding(desk)),
      () => {},
    );
  }, [desk, error]);
  return note ? <NoteLine note={note} onDone={() => setNote(undefined)} /> : null;
}

function NoteLine({ note: { text, offer }, onDone }: { note: Note; onDone(): void }) {
  const accept = () => {
    onDone();
    offer?.act();
  };
  return (
    <div class="message note">
      <p role="status">{text}</p>
      {offer && (
        <button type="button" onClick={accept}>
          {offer.label}
        </button>
      )}
      <button type="button" aria-label="Dismiss the note" onClick={onDone}>
        ×
      </button>
    </div>
  );
}
