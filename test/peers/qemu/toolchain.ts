/** Debian's RISC-V tools, run in a temporary folder. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PACKAGES = {
  "riscv64-unknown-elf-gcc": "gcc-riscv64-unknown-elf",
  "riscv64-unknown-elf-addr2line": "binutils-riscv64-unknown-elf",
  "qemu-riscv32": "qemu-user",
} as const;

export const PROGRAMS = fileURLToPath(new URL("programs", import.meta.url));

const TARGET = ["-march=rv32imfd", "-mabi=ilp32d", "-nostdlib", "-static"];

export class Toolchain {
  private readonly folder = mkdtempSync(join(tmpdir(), "flyback-qemu-"));
  private readonly elfPath = join(this.folder, "program.elf");

  /** Later options override the default target. The result is what `qemu` and `addr2line` then work on. */
  build(...options: string[]): Uint8Array {
    this.runOrThrow("riscv64-unknown-elf-gcc", [...TARGET, ...options, "-o", this.elfPath]);
    return readFileSync(this.elfPath);
  }

  /** A C file of `programs/`, with the start-up code there. */
  compile(name: string, ...options: string[]): Uint8Array {
    return this.build("-ffreestanding", "-fno-math-errno", ...options, "runtime.c", name);
  }

  assemble(source: string, ...options: string[]): Uint8Array {
    return this.build(...options, this.save("program.s", source));
  }

  save(name: string, contents: string | Uint8Array): string {
    writeFileSync(join(this.folder, name), contents);
    return join(this.folder, name);
  }

  qemu(): { output: Uint8Array; exitCode: number | null } {
    const { stdout, status } = this.run("qemu-riscv32", [this.elfPath]);
    return { output: new Uint8Array(stdout), exitCode: status };
  }

  addr2line(addresses: readonly number[]): string[] {
    const numbers = addresses.map((address) => address.toString(16));
    const output = this.runOrThrow("riscv64-unknown-elf-addr2line", ["-e", this.elfPath, ...numbers]);
    return output.trimEnd().split("\n");
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  private run(tool: keyof typeof PACKAGES, options: string[]) {
    const result = spawnSync(tool, options, { cwd: PROGRAMS, maxBuffer: 2 ** 27, timeout: 60_000 });
    if (!result.error) return result;
    throw new Error(`cannot run ${tool}, from the Debian package ${PACKAGES[tool]}: ${result.error.message}`);
  }

  private runOrThrow(tool: keyof typeof PACKAGES, options: string[]): string {
    const { status, stdout, stderr } = this.run(tool, options);
    if (status !== 0) throw new Error(`${tool} failed:\n${stderr}`);
    return stdout.toString();
  }
}
