/** Finds state that a snapshot's plain copying would miss. */

const PRIVATE_ACCESS = /[\w$)\]?]\.#[\w$]/;
const CLASSES_CHECKED = new WeakSet<object>([Object.prototype]);

export function refuseHiddenState(part: object): void {
  const hidden = isContainer(part) ? besidesContents(part) : besidesFields(part);
  if (hidden)
    throw new Error(
      `A snapshot cannot restore ${hidden}. Use plain fields, or add snapshot and restore methods.`,
    );
}

function isContainer(part: object): boolean {
  return ArrayBuffer.isView(part) || [Array, Map, Set, ArrayBuffer].some((kind) => part instanceof kind);
}

/** Only a container's contents are copied. */
function besidesContents(container: object): string | undefined {
  const { name } = container.constructor;
  if (Reflect.get(globalThis, name) !== container.constructor) return `a ${name}, which extends a container`;
  // A typed array's keys would take far longer to list than its bytes to copy.
  if ("BYTES_PER_ELEMENT" in container) return undefined;
  // Indices come first.
  const lastKey = Object.keys(container).at(-1);
  return lastKey && !/^\d+$/.test(lastKey) ? `the field '${lastKey}' of a ${name}` : undefined;
}

function besidesFields(part: object): string | undefined {
  const builtIn = Object.prototype.toString.call(part).slice("[object ".length, -1);
  if (builtIn !== "Object") return `a ${builtIn}`;
  if (Reflect.ownKeys(part).length !== Object.keys(part).length)
    return `the hidden or symbol-named fields of a ${part.constructor?.name}`;

  // Reflection does not show private fields, but a class's source does.
  for (let level = Object.getPrototypeOf(part); level; level = Object.getPrototypeOf(level)) {
    if (CLASSES_CHECKED.has(level)) continue;
    if (PRIVATE_ACCESS.test(`${level.constructor}`))
      return `the #private fields of a ${level.constructor.name}`;
    CLASSES_CHECKED.add(level);
  }
  return undefined;
}
