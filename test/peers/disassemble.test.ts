import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { disassembleWord } from "../../src/debug/disassemble.ts";
import { EXAMPLES } from "../../src/program/examples.ts";
import { loadProgram } from "../../src/program/load.ts";
import { workspace } from "../support/command.ts";

test("the debugger's disassembly of a program and its library is objdump's", () => {
  const program = loadProgram("a.c", EXAMPLES.find(({ name }) => name === "string-art.c")?.text ?? "");
  const [{ bytes }] = program.kind === "executable" ? program.link("cpu").segments : [];
  const here = workspace({ code: bytes.subarray(0, 24_000) });
  const listing = execFileSync(
    "riscv64-unknown-elf-objdump",
    ["-D", "-b", "binary", "-m", "riscv:rv32", "-M", "no-aliases", here.path("code")],
    { encoding: "utf8" },
  );
  const rows = [...listing.matchAll(/^ *(\w+):\t(\w{8}) +\t(\S+)\t?([^\s#]*)/gm)];
  // objdump names control registers and rounding modes, which the debugger gives as a number and leaves out.
  const comparable = rows.filter(([, , , mnemonic]) => !mnemonic.startsWith("csr"));
  expect(new Set(comparable.map(([, , , mnemonic]) => mnemonic)).size).toBeGreaterThan(40);
  expect(
    comparable.map(([, address, word]) =>
      disassembleWord(Number.parseInt(word, 16), Number.parseInt(address, 16)),
    ),
  ).toEqual(
    comparable.map(([, , , mnemonic, operands]) =>
      `${mnemonic} ${operands.replace(/,(rtz|rne|rdn|rup|rmm)$/, "").replaceAll(",", ", ")}`.trim(),
    ),
  );
});
