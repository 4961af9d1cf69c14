import { InputError } from "../../src/input/diagnostics.ts";

/** Only workers have it, and the page's types do not. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

/** In a worker, which may wait for them. */
export function bytesIn(blob: Blob, name: string): ArrayBuffer {
  try {
    return new FileReaderSync().readAsArrayBuffer(blob);
  } catch {
    // A browser will not read a file that has changed since it was chosen.
    throw new InputError(
      "cannot be read any more; if the simulator has written it anew, open it again",
      name,
    );
  }
}
