/** A library's objects stay text until the linker needs them, since a program uses few. */
import { type ObjectFile, withoutParameters } from "./object-file.ts";

export interface StoredObject {
  readonly name: string;
  readonly offers?: readonly string[];
  readonly json: string;
}

export function storeObject(object: ObjectFile): StoredObject {
  const { name, definitions } = object;
  const offers = definitions.filter(({ exported }) => exported).map(({ name }) => withoutParameters(name));
  const runsUnasked = definitions.some(({ initialiser }) => initialiser);
  return { name, offers: runsUnasked ? undefined : [...new Set(offers)], json: JSON.stringify(object) };
}

export class LazyObject implements ObjectFile {
  readonly name: string;
  readonly offers?: readonly string[];
  private parsed?: ObjectFile;

  constructor(private readonly stored: StoredObject) {
    this.name = stored.name;
    this.offers = stored.offers;
  }

  get definitions() {
    return this.whole().definitions;
  }

  get imports() {
    return this.whole().imports;
  }

  get unit() {
    return this.whole().unit;
  }

  private whole(): ObjectFile {
    this.parsed ??= JSON.parse(this.stored.json) as ObjectFile;
    return this.parsed;
  }
}
