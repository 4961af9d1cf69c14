/** The files of saved edits that are not text. Pictures would soon fill localStorage, so they go in IndexedDB. */

export type ByteFiles = ReadonlyMap<string, Uint8Array>;

/** Each call may be refused, and then rejects. They take effect in the order in which they were made. */
export interface ByteStore {
  get(draftId: string): Promise<ByteFiles | undefined>;
  set(draftId: string, files: ByteFiles): Promise<unknown>;
  delete(draftId: string): Promise<unknown>;
}

const DATABASE = "flyback";
const TABLE = "draft-files";

export class BrowserByteStore implements ByteStore {
  private database: Promise<IDBDatabase> | undefined;

  get(draftId: string): Promise<ByteFiles | undefined> {
    return this.transact("readonly", (table) => table.get(draftId));
  }

  set(draftId: string, files: ByteFiles): Promise<unknown> {
    return this.transact("readwrite", (table) => table.put(files, draftId));
  }

  delete(draftId: string): Promise<unknown> {
    return this.transact("readwrite", (table) => table.delete(draftId));
  }

  /** A full disk shows only as the transaction ends, after the request itself has succeeded. */
  private async transact<Result>(
    mode: IDBTransactionMode,
    ask: (table: IDBObjectStore) => IDBRequest<Result>,
  ): Promise<Result> {
    this.database ??= openDatabase();
    const transaction = (await this.database).transaction(TABLE, mode);
    const request = ask(transaction.objectStore(TABLE));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }
}

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
