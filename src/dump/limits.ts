/** What a dump may not go beyond. docs/dumps.md lists the same. */
import { InputError } from "../input/diagnostics.ts";

const MIB = 1024 * 1024;

/** Of its text, once it is unpacked. */
export const MAX_DUMP_BYTES = 8 * 1024 * MIB;
export const MAX_HEADER_BYTES = 32 * MIB;
export const MAX_LINE_BYTES = 2 * MIB;
export const MAX_SIGNALS = 200_000;
export const MAX_SCOPE_DEPTH = 256;
export const MAX_SIGNAL_BITS = 1 << 20;
/** Of a signal from which sync or colour is taken. */
export const MAX_PIN_BITS = 32;

export const DUMP_FEWER = "dump only sync and colour, as $dumpvars(1, bench) does";

export function checkDumpSize(name: string, bytes: number): void {
  if (bytes <= MAX_DUMP_BYTES) return;
  throw new InputError(
    `the dump is larger than the limit of ${MAX_DUMP_BYTES / 1024 / MIB} GiB; simulate three frames, and ${DUMP_FEWER}`,
    name,
  );
}

export const inMebibytes = (bytes: number) => `${bytes / MIB} MiB`;
