/** The tube's keyboard: which of the host's key events reach the machine, and with what text. */
import { useEffect, useRef } from "preact/hooks";
import type { Lab } from "../control/lab.ts";

/** Moving the focus, reloading, full screen and the developer's tools. */
const BROWSERS_KEYS = ["Tab", "F5", "F11", "F12"];
/** With Ctrl: reloading, the address bar and zoom. */
const BROWSERS_SHORTCUTS = ["r", "l", "+", "=", "-", "0"];

export function useKeys(lab: Lab) {
  /** The name under which each key went down, by its place: Shift or Num Lock may change before it comes up. */
  const names = useRef(new Map<string, string>()).current;
  useEffect(() => () => lab.releaseKeys(), [lab]);
  return {
    onKeyDown(event: KeyboardEvent): void {
      // A Mac reports no release of a key while Command is down.
      if (event.metaKey) lab.releaseKeys();
      else if (!isBrowsers(event)) {
        event.preventDefault();
        const name = (event.repeat && names.get(event.code)) || nameOf(event);
        names.set(event.code, name);
        lab.press(name, textOf(event));
      }
    },
    onKeyUp(event: KeyboardEvent): void {
      // Or letting go of Alt would open the browser's menu.
      if (event.key === "Alt") event.preventDefault();
      lab.release(names.get(event.code) ?? event.code);
    },
    onBlur: () => lab.releaseKeys(),
  };
}

function isBrowsers({ key, ctrlKey, altKey }: KeyboardEvent): boolean {
  return (
    BROWSERS_KEYS.includes(key) || (ctrlKey && !altKey && BROWSERS_SHORTCUTS.includes(key.toLowerCase()))
  );
}

/** By its place, but as on Windows a letter key is the letter on it, and without Num Lock the number pad has arrows. */
function nameOf({ code, key }: KeyboardEvent): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  return code.startsWith("Numpad") && key.length > 1 ? key : code;
}

/** The character of the user's own layout. For any other key, the machine's keyboard knows what DOS gives. */
function textOf({ key, ctrlKey, altKey }: KeyboardEvent): string | undefined {
  // An accent waits for its letter.
  if (key === "Dead") return "";
  // Windows reports AltGr as Ctrl with Alt.
  const isControlCode = ctrlKey && !altKey;
  return [...key].length === 1 && !isControlCode ? key : undefined;
}
