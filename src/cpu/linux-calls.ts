/** The two Linux system calls that let one static ELF file run both here and under `qemu-riscv32`. */
import type { Core } from "./core.ts";
import { Register } from "./encoding.ts";

export interface LinuxCallHost {
  write(byte: number): void;
  /** The host halts the core. */
  exit(code: number): void;
}

const WRITE = 64;
const EXIT = 93;
const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const EBADF = 9;
const EFAULT = 14;

/** For `Bus.environmentCall`. False if `a7` names neither call. */
export function serveLinuxCall(core: Core, host: LinuxCallHost): boolean {
  const { x } = core;
  switch (x[Register.a7]) {
    case WRITE:
      x[Register.a0] = write(core, host);
      return true;
    case EXIT:
      host.exit(x[Register.a0]);
      return true;
    default:
      return false;
  }
}

function write({ x, memory }: Core, host: LinuxCallHost): number {
  const file = x[Register.a0];
  const address = x[Register.a1] >>> 0;
  const length = x[Register.a2] >>> 0;
  if (file !== STANDARD_OUTPUT && file !== STANDARD_ERROR) return -EBADF;
  if (length > 0 && !memory.contains(address, length)) return -EFAULT;
  for (let i = 0; i < length; i++) host.write(memory.bytes[address + i]);
  return length;
}
