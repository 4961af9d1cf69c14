/** A folder of the host's, read only as far as a program asks. */
import { readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { MAX_FILE_BYTES } from "../input/text.ts";
import { type Folder, isWithin, leadsAbove } from "../program/folder.ts";
import { readFile } from "./files.ts";

export class HostFolder implements Folder {
  private readonly contents = new Map<string, Uint8Array>();
  private readonly listings = new Map<string, readonly string[]>();
  private readonly labels = new Map<string, string>();
  private readonly reachable: readonly string[];

  /**
   * Of all that lies in `root`, a program reaches only what is in `directories` and below. Sources from two far
   * ends of a disk have most of it between them.
   */
  constructor(
    private readonly root: string,
    directories: readonly string[],
  ) {
    this.reachable = directories.map((directory) => this.pathOf(directory));
  }

  pathOf(name: string): string {
    return pathBetween(this.root, name);
  }

  /** The path of a file that the user named, which messages then call as they did. */
  admit(name: string): string {
    const path = this.pathOf(name);
    this.labels.set(path, name);
    return path;
  }

  label(path: string): string {
    return this.labels.get(path) ?? join(this.root, path);
  }

  list(directory: string): readonly string[] {
    const names = this.listings.get(directory) ?? this.listAnew(directory);
    this.listings.set(directory, names);
    return names;
  }

  target(path: string): string | undefined {
    try {
      const target = pathBetween(realpathSync(this.root), realpathSync(join(this.root, path)));
      return this.isReachable(target) || this.leadsToReachable(target) ? target : undefined;
    } catch {
      return undefined;
    }
  }

  read(path: string): Uint8Array {
    const bytes = this.contents.get(path) ?? readFile(this.label(path), MAX_FILE_BYTES);
    this.contents.set(path, bytes);
    return bytes;
  }

  private isReachable(path: string): boolean {
    if (leadsAbove(path) || isAbsolute(path)) return false;
    return this.reachable.some((directory) => isWithin(directory, `${path}/`));
  }

  private leadsToReachable(path: string): boolean {
    return this.reachable.some((directory) => directory.startsWith(`${path}/`));
  }

  /** A pipe or a device is left out, as reading one might never end. */
  private listAnew(directory: string): string[] {
    const entries = attempt(() => readdirSync(join(this.root, directory), { withFileTypes: true })) ?? [];
    return entries
      .flatMap((entry) => {
        const path = directory ? `${directory}/${entry.name}` : entry.name;
        if (!this.isReachable(path) && !this.leadsToReachable(path)) return [];
        const kind = entry.isSymbolicLink() ? attempt(() => statSync(join(this.root, path))) : entry;
        return kind?.isDirectory() ? [`${entry.name}/`] : kind?.isFile() ? [entry.name] : [];
      })
      .sort();
  }
}

const pathBetween = (from: string, to: string) => relative(resolve(from), resolve(to)).replaceAll(sep, "/");

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
