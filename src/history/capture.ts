/**
 * Saves and restores the state of a graph of objects, in place, so that whatever points at them stays good.
 * A part with `snapshot` and `restore` methods is asked for its own state. Any other has its contents copied.
 *
 * What cannot be copied is refused. State in a closure cannot even be seen, which is why no part keeps any there.
 */
import { refuseHiddenState } from "./hidden-state.ts";

interface SelfSaving {
  snapshot(): unknown;
  restore(saved: unknown): void;
}

/** The way to put one object back, and the objects that it holds. */
interface Saved {
  undo(): void;
  readonly held?: Iterable<unknown>;
}

/** Returns the way back. What is `constant` is referred to, but not looked into. */
export function capture(roots: readonly object[], constant: readonly unknown[] = []): () => void {
  const seen = new Set(constant);
  const toVisit: object[] = [];
  const meet = (value: unknown) => {
    if (typeof value !== "object" || value === null || seen.has(value)) return;
    seen.add(value);
    toVisit.push(value);
  };
  const undos: Saved["undo"][] = [];

  roots.forEach(meet);
  for (const part of toVisit) {
    const { undo, held = [] } = save(part);
    undos.push(undo);
    for (const value of held) meet(value);
  }
  return () => {
    for (const undo of undos) undo();
  };
}

function save(part: object): Saved {
  if (savesItself(part)) {
    const saved = part.snapshot();
    return { undo: () => part.restore(saved) };
  }
  refuseHiddenState(part);
  if (ArrayBuffer.isView(part))
    return saveBytes(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
  if (part instanceof ArrayBuffer) return saveBytes(new Uint8Array(part));
  if (part instanceof Map) return saveMap(part);
  if (part instanceof Set) return saveSet(part);
  return Array.isArray(part) ? saveArray(part) : saveFields(part);
}

function savesItself(part: object): part is SelfSaving {
  return "snapshot" in part && "restore" in part;
}

function saveBytes(bytes: Uint8Array): Saved {
  const saved = bytes.slice();
  return { undo: () => bytes.set(saved) };
}

function saveMap(map: Map<unknown, unknown>): Saved {
  const entries = [...map];
  return {
    held: entries.flat(),
    undo() {
      map.clear();
      for (const [key, value] of entries) map.set(key, value);
    },
  };
}

function saveSet(set: Set<unknown>): Saved {
  const members = [...set];
  return {
    held: members,
    undo() {
      set.clear();
      for (const member of members) set.add(member);
    },
  };
}

function saveArray(array: unknown[]): Saved {
  const items = [...array];
  return {
    held: items,
    undo() {
      if (Object.isFrozen(array)) return;
      array.length = items.length;
      for (let i = 0; i < items.length; i++) array[i] = items[i];
    },
  };
}

function saveFields(part: object): Saved {
  const fields = { ...part };
  return {
    held: Object.values(fields),
    undo() {
      if (Object.isFrozen(part)) return;
      for (const key of Object.keys(part)) if (!Object.hasOwn(fields, key)) Reflect.deleteProperty(part, key);
      Object.assign(part, fields);
    },
  };
}
