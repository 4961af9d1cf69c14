import { describe, expect, test } from "vitest";
import * as rv from "../../support/encode.ts";
import { CODE, DATA, DEVICE, Rig, run } from "./rig.ts";

const { a0, a1, a2, ra, sp, zero, li } = rv;
const byName = { ...rv };
const MIN = -(2 ** 31);

test("the tests' encoder gives the words that the GNU assembler gives", () => {
  const words = [
    rv.addi(sp, sp, -16),
    rv.sw(ra, sp, 12),
    rv.jalr(zero, ra, 0),
    rv.bne(a0, a1, -4),
    rv.jal(ra, -8),
  ];
  expect(words.map((word) => word >>> 0)).toEqual([
    0xff010113, 0x00112623, 0x00008067, 0xfeb51ee3, 0xff9ff0ef,
  ]);
});

describe("multiplication and division", () => {
  // The first six rows are the specification's table of division by zero and overflow.
  test.each([
    ["div", 7, 0, -1],
    ["divu", 7, 0, -1],
    ["rem", -7, 0, -7],
    ["remu", 7, 0, 7],
    ["div", MIN, -1, MIN],
    ["rem", MIN, -1, 0],
    ["div", -7, 2, -3],
    ["rem", -7, 2, -1],
    ["divu", -2, 2, 0x7fff_ffff],
    ["mul", 0x1_0001, 0x1_0001, 0x2_0001],
    ["mulh", MIN, MIN, 2 ** 30],
    ["mulhu", -1, -1, -2],
    ["mulhsu", -1, -1, -1],
  ] as const)("%s of %i and %i is %i", (name, a, b, result) => {
    expect(run(li(a1, a), li(a2, b), byName[name](a0, a1, a2)).x[a0]).toBe(result);
  });
});

test("x0 stays zero", () => {
  const core = run(rv.addi(zero, zero, 5), rv.lui(zero, 1), rv.jal(zero, 4), rv.add(a0, zero, zero));
  expect([core.x[zero], core.x[a0]]).toEqual([0, 0]);
});

test("jalr clears the lowest bit and reads its base before it links", () => {
  const core = run(li(ra, CODE + 17), rv.jalr(ra, ra, 0), rv.addi(a0, zero, 1), rv.addi(a1, zero, 1));
  expect([core.x[ra], core.x[a0], core.x[a1]]).toEqual([CODE + 12, 0, 1]);
});

test.each([
  ["lb", -0x7e],
  ["lbu", 0x82],
  ["lh", -0x7c7e],
  ["lhu", 0x8382],
  ["lw", 0x84_8382],
] as const)("%s reads little-endian bytes at an odd address", (name, value) => {
  expect(run(li(a1, DATA), li(a2, 0x8483_8281 | 0), rv.sw(a2, a1, 2), byName[name](a0, a1, 3)).x[a0]).toBe(
    value,
  );
});

test("code that rewrites itself runs as rewritten", () => {
  const patched = CODE + 20;
  const rig = new Rig(
    [
      li(a1, patched),
      li(a2, rv.addi(a0, a0, 100)),
      rv.addi(ra, zero, 101),
      rv.addi(a0, a0, 1),
      rv.sw(a2, a1, 0),
      rv.bne(a0, ra, -8),
    ],
    { writable: true },
  );
  expect(rig.run().x[a0]).toBe(101);
  expect(rig.core.fault?.pc).toBe(patched + 12);
});

test("code that the machine rewrites between runs runs as rewritten", () => {
  const rig = new Rig([rv.addi(a0, zero, 1), rv.jal(zero, -4)]);
  rig.run(100).memory.bytes.set(rv.bytesOf([rv.addi(a0, zero, 2)]), CODE);
  expect(rig.run(200).x[a0]).toBe(2);
});

describe("on the bus", () => {
  test("stores are unsigned and no wider than the access", () => {
    const rig = new Rig([li(a1, DEVICE), li(a0, -2), rv.sb(a0, a1, 1), rv.sh(a0, a1, 2), rv.sw(a0, a1, 4)]);
    rig.run();
    expect(rig.accesses).toMatchObject([
      { address: DEVICE + 1, size: 1, value: 0xfe },
      { address: DEVICE + 2, size: 2, value: 0xfffe },
      { address: DEVICE + 4, size: 4, value: 0xffff_fffe },
    ]);
  });

  test("loads extend their sign, and a load into x0 still happens", () => {
    const rig = new Rig([li(a1, DEVICE), rv.lb(a0, a1, 0), rv.lbu(a2, a1, 0), rv.lw(zero, a1, 0)]);
    rig.readValue = 0x80;
    const { x } = rig.run();
    expect([x[a0], x[a2], x[zero], rig.accesses.length]).toEqual([-128, 128, 0, 3]);
  });

  test("a double is two words, low first", () => {
    const rig = new Rig([li(a1, DEVICE), rv.fsd(0, a1, 8), rv.fld(1, a1, 0)]);
    rig.core.float.registers.doubles[0] = 1;
    rig.run();
    expect(rig.accesses.map(({ address, value }) => [address - DEVICE, value])).toEqual([
      [8, 0],
      [12, 0x3ff0_0000],
      [0, undefined],
      [4, undefined],
    ]);
  });
});
