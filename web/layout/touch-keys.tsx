/** Keys for a game on a touch screen: arrows that can be held, and a field that brings up the device's own keyboard. */
import { useEffect } from "preact/hooks";
import { KEYS } from "../../devices/keys.ts";
import type { Lab } from "../control/lab.ts";

/** The code, the face, and the name for screen readers. */
const PAD = [
  ["Escape", "Esc", "Esc key"],
  ["Enter", "Enter", "Enter key"],
  ["Space", "Space", "Space bar"],
  ["ArrowLeft", "←", "Left arrow"],
  ["ArrowUp", "↑", "Up arrow"],
  ["ArrowDown", "↓", "Down arrow"],
  ["ArrowRight", "→", "Right arrow"],
] as const;

export function TouchKeys({ lab }: { lab: Lab }) {
  useEffect(() => () => lab.releaseKeys(), [lab]);
  const tap = (code: string, text?: string) => {
    lab.press(code, text);
    lab.release(code);
  };

  return (
    <fieldset class="touch-keys" aria-label="Keys for the program">
      {PAD.map(([code, face, name]) => (
        <button
          key={code}
          type="button"
          aria-label={name}
          style={{ gridArea: code }}
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId);
            lab.press(code, undefined);
          }}
          onLostPointerCapture={() => lab.release(code)}
          // A click with no pointer behind it comes from a keyboard or a screen reader.
          onClick={({ detail }) => detail === 0 && tap(code)}
          // Holding a key must not bring a menu, nor take the focus and with it the device's keyboard.
          onContextMenu={(event) => event.preventDefault()}
          onMouseDown={(event) => event.preventDefault()}
        >
          {face}
        </button>
      ))}
      <input
        aria-label="Letters for the program"
        placeholder="abc"
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        // Most phones' keyboards name no key, and give only the text.
        onInput={({ currentTarget }) => {
          for (const character of currentTarget.value) tap(codeOf(character), character);
          currentTarget.value = "";
        }}
        onKeyDown={({ key }) => (key === "Enter" || key === "Backspace") && tap(key)}
      />
    </fieldset>
  );
}

/** The key that types a character, since a game may ask for keys rather than for text. */
function codeOf(character: string): string {
  const types = (bytes: readonly number[]) => String.fromCharCode(...bytes) === character;
  return [...KEYS.values()].find(({ plain, shifted }) => types(plain) || types(shifted))?.name ?? "";
}
