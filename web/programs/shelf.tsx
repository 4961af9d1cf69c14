/** The dialog in which a program is chosen: a new one, an example, or one of the user's own. */
import type { FunctionComponent } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Diagnostic, InputError } from "../../src/input/diagnostics.ts";
import type { ShelfPage } from "../control/desk.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { Problem } from "../instruments/parts.tsx";
import { Segments } from "../panels/controls.tsx";
import { Gallery } from "./gallery.tsx";
import { MyPrograms } from "./my-programs.tsx";
import { NewProgram } from "./new-program.tsx";
import "./shelf.css";

export interface ShelfPageProps extends InstrumentProps {
  close(): void;
  /** What goes wrong is shown in the dialog, which hides the page's own messages. */
  attempt(action: () => unknown): void;
  report(text: string, undo?: () => Promise<void>): void;
}

const PAGES: Record<ShelfPage, [title: string, Page: FunctionComponent<ShelfPageProps>]> = {
  new: ["New program", NewProgram],
  examples: ["Examples", Gallery],
  mine: ["My programs", MyPrograms],
};

interface Outcome {
  readonly text: string;
  readonly undo?: () => Promise<void>;
}

export function Shelf({ page, lab, desk }: InstrumentProps & { page: ShelfPage }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const undoButton = useRef<HTMLButtonElement>(null);
  const [error, setError] = useState<Diagnostic>();
  /** The latest is on show. Each deletion before it can be undone in its turn. */
  const [outcomes, setOutcomes] = useState<readonly Outcome[]>([]);
  const outcome = outcomes.at(-1);

  useLayoutEffect(() => {
    const shown = dialog.current;
    shown?.showModal();
    shown?.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    // Closing it gives the keyboard back to the button that opened it.
    return () => shown?.close();
  }, []);
  // The button that had the keyboard has gone with its program.
  useEffect(() => undoButton.current?.focus(), [outcome]);

  const attempt = async (action: () => unknown) => {
    setError(undefined);
    try {
      await action();
    } catch (failure) {
      setError(failure instanceof InputError ? failure : { message: `${failure}` });
    }
  };
  const report: ShelfPageProps["report"] = (text, undo) =>
    setOutcomes((earlier) => [...earlier.filter((one) => one.undo), { text, undo }]);
  const undo = async () => {
    await outcome?.undo?.();
    setOutcomes((all) => all.filter((one) => one !== outcome));
  };
  const close = () => {
    desk.shelf.set(undefined);
    const lastUndo = outcome?.undo;
    if (lastUndo) desk.say(outcome.text, { label: "Undo", act: () => desk.explaining(lastUndo) });
  };
  const [, Page] = PAGES[page];

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape does for the keyboard what a click on the backdrop does.
    <dialog
      class="shelf"
      aria-label="Programs"
      ref={dialog}
      onCancel={close}
      onClick={({ target }) => target === dialog.current && close()}
    >
      <header>
        <Segments
          label="Kinds of program"
          value={page}
          options={Object.entries(PAGES).map(([name, [title]]) => [name, title])}
          onChange={(name) => desk.shelf.set(name as ShelfPage)}
        />
        <button type="button" aria-label="Close the programs" onClick={close}>
          ×
        </button>
      </header>
      <div class="shelf-page" key={page}>
        <Page {...{ lab, desk, close, attempt, report }} />
      </div>
      <footer>
        <Problem error={error} />
        <p class="row" role="status">
          {outcome?.text}
          {outcome?.undo && (
            <button type="button" ref={undoButton} onClick={() => attempt(undo)}>
              Undo
            </button>
          )}
        </p>
      </footer>
    </dialog>
  );
}
