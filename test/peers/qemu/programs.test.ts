/** Whole programs from Debian's RISC-V gcc: their output against qemu, their lines against addr2line. */
import { afterAll, describe, expect, test } from "vitest";
import { loadElf } from "../../../src/program/elf/index.ts";
import { runBare } from "../../support/bare-core.ts";
import { PROGRAMS, Toolchain } from "./toolchain.ts";

const tools = new Toolchain();
afterAll(() => tools.remove());

describe.each(["raster.c", "sorting.c", "orbits.c"])("%s", (name) => {
  test.each(["-O0", "-O2", "-Os -Wl,-N"])("prints what it prints under qemu, built with %s", (options) => {
    const ours = runBare(loadElf(tools.compile(name, ...options.split(" ")), name));
    const theirs = tools.qemu();
    expect(ours.fault).toBeUndefined();
    expect(ours.output).toMatch(/^([0-9a-f]{8}\n){2,}$/);
    expect([ours.output, ours.exitCode]).toEqual([new TextDecoder().decode(theirs.output), theirs.exitCode]);
  });
});

test.each(["-gdwarf-3 -O1", "-gdwarf-4 -O0", "-gdwarf-4 -O2", "-gdwarf-5 -O0", "-gdwarf-5 -O2"])(
  "every instruction has the line that addr2line gives, built with %s",
  (options) => {
    const executable = loadElf(tools.compile("../programs/sorting.c", ...options.split(" ")), "sorting");
    const [{ address, size }] = executable.segments;
    const addresses = Array.from({ length: size >> 2 }, (_, i) => address + 4 * i);
    const ours = addresses.map((pc) => {
      const [{ file, line }] = executable.backtrace(
        { pc, x: new Int32Array(32), peekWord: () => undefined },
        1,
      );
      return file && `${PROGRAMS}/${file}:${line}`;
    });
    const theirs = tools.addr2line(addresses).map((text) => /^\/.*:[1-9]\d*/.exec(text)?.[0]);
    expect(ours.filter(Boolean).length).toBeGreaterThan(100);
    expect(ours).toEqual(theirs);
  },
);

test.each(["-O0", "-O1"])("a fault is traced through its callers, built with %s", (level) => {
  const executable = loadElf(tools.compile("crash.c", "-g", level), "crash");
  const { core, fault } = runBare(executable);
  expect(fault).toMatchObject({ kind: "wild-read", address: 0 });
  const frames = executable
    .backtrace(core, 4)
    .map(({ functionName, file, line }) => `${functionName} ${file}:${line}`);
  expect(frames).toEqual(["last crash.c:6", "descend crash.c:9", "descend crash.c:10", "main crash.c:14"]);
});

const EXIT_WITH_7 = ".globl _start; _start: li t0, 0x10000008; li t1, 7; sw t1, 0(t0)\n";

test.each(["-Wl,-Ttext-segment=0x10000", "-Wl,-Ttext=0x10000", "-Wl,-Ttext=0x200000", "-s"])(
  "runs when linked with %s",
  (option) => {
    expect(runBare(loadElf(tools.assemble(EXIT_WITH_7, option), "exit")).exitCode).toBe(7);
  },
);

test.each([
  ["-march=rv64imfd -mabi=lp64d", /64-bit.*-march=rv32imfd -mabi=ilp32d/],
  ["-march=rv32imafdc", /compressed.*-march=rv32imfd -mabi=ilp32d/],
  ["-c", /object file/],
  ["-Wl,-Ttext=0x80000000", /link the program at 0x00010000/],
  ["-Wl,-Ttext=0", /link the program at 0x00010000/],
])("refuses a file built with %s", (options, message) => {
  const elf = tools.assemble(EXIT_WITH_7, ...options.split(" "));
  expect(() => loadElf(elf, "exit")).toThrow(message);
});
