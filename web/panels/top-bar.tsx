import { useState } from "preact/hooks";
import { useStore } from "../control/hooks.ts";
import { INSTRUMENT_NAMES, type InstrumentProps } from "../instruments/names.ts";
import { FileButton } from "./controls.tsx";

export function TopBar({ lab, desk }: InstrumentProps) {
  const { instrument } = useStore(lab.view);
  const [link, setLink] = useState<{ url: string; isCopied: boolean }>();

  const share = async () => {
    const url = await desk.makeLink();
    if (!url) return;
    setLink({ url, isCopied: false });
    await navigator.clipboard?.writeText(url).then(
      () => setLink({ url, isCopied: true }),
      () => {},
    );
  };

  return (
    <header class="top">
      <h1>Flyback</h1>
      <nav aria-label="Instruments">
        {INSTRUMENT_NAMES.map((name) => (
          <button
            key={name}
            type="button"
            aria-expanded={name === instrument}
            onClick={() => lab.view.update({ instrument: name === instrument ? undefined : name })}
          >
            {name}
          </button>
        ))}
      </nav>
      <div class="row">
        <FileButton label="Open" onFile={(file) => desk.openFile(file)} />
        <button type="button" onClick={share}>
          Link
        </button>
      </div>
      {link && (
        <div class="link row">
          <input
            readOnly
            aria-label="Link to this"
            value={link.url}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
          <span role="status">{link.isCopied ? "Copied." : "Copy this."}</span>
          <button type="button" onClick={() => setLink(undefined)}>
            Done
          </button>
        </div>
      )}
    </header>
  );
}
