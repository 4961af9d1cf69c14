/** Small preferences, kept where the browser allows it. Losing one is no loss, so nothing is said if it does not. */

/** Undefined if nothing is kept. What is not JSON comes back as its text. */
export function recall(key: string): unknown {
  let text: string | undefined;
  try {
    text = localStorage.getItem(key) ?? undefined;
    return text && JSON.parse(text);
  } catch {
    return text;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    localStorage.setItem(key, JSON.stringify(value));
  } catch {
    // The choice then lasts for this visit.
  }
}
