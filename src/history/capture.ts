/**
 * Saves and restores the state of a graph of objects, in place, so that whatever points at them stays good.
 * A part with `snapshot` and `restore` methods is asked for its own state. Any other has its fields copied,
 * which is why no part keeps changing state in a closure.
 */

interface SelfSaving {
  snapshot(): unknown;
  restore(saved: unknown): void;
}

/** Returns the way back. The first root is always copied, since it is the one asking. What is `constant` is referred to, but not looked into. */
export function capture(roots: readonly (object | undefined)[], constant: readonly unknown[]): () => void {
  const seen = new Set(constant);
  const undo: (() => void)[] = [];
  const toVisit: unknown[] = [...roots];

  for (let next = 0; next < toVisit.length; next++) {
    const part = toVisit[next];
    if (typeof part !== "object" || part === null || seen.has(part) || Object.isFrozen(part)) continue;
    seen.add(part);
    if (ArrayBuffer.isView(part)) {
      if (part instanceof DataView) continue;
      const bytes = new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
      const saved = bytes.slice();
      undo.push(() => bytes.set(saved));
    } else if (next >= 1 && savesItself(part)) {
      const saved = part.snapshot();
      undo.push(() => part.restore(saved));
    } else if (Array.isArray(part)) {
      const saved = [...part];
      undo.push(() => Object.assign(part, saved, { length: saved.length }));
      for (const item of saved) if (typeof item === "object") toVisit.push(item);
    } else {
      const saved = { ...part };
      undo.push(() => Object.assign(part, saved));
      toVisit.push(...Object.values(saved));
    }
  }
  return () => {
    for (const step of undo) step();
  };
}

function savesItself(part: object): part is SelfSaving {
  return "snapshot" in part && "restore" in part;
}
