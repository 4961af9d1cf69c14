/** The browser's storage, for when it may be full or forbidden. What it refuses is kept for as long as the page is open. */
export class SafeStorage {
  private readonly refused = new Map<string, string>();

  /** Storage may be forbidden, and then even naming it throws. */
  constructor(private readonly storage: () => Storage) {}

  /** Something would be lost if the page were closed. */
  get hasRefused(): boolean {
    return this.refused.size > 0;
  }

  get(key: string): string | undefined {
    return this.refused.get(key) ?? this.attempt((storage) => storage.getItem(key)) ?? undefined;
  }

  set(key: string, text: string): void {
    try {
      this.storage().setItem(key, text);
      this.refused.delete(key);
    } catch {
      this.refused.set(key, text);
    }
  }

  remove(key: string): void {
    this.refused.delete(key);
    this.attempt((storage) => storage.removeItem(key));
  }

  /** What follows `prefix` in each key that starts with it, in order. */
  namesUnder(prefix: string): string[] {
    const stored = this.attempt((storage) =>
      Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? ""),
    );
    return [...new Set([...(stored ?? []), ...this.refused.keys()])]
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length))
      .sort();
  }

  private attempt<Result>(action: (storage: Storage) => Result): Result | undefined {
    try {
      return action(this.storage());
    } catch {
      return undefined;
    }
  }
}
