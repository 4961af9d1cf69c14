/** Loads and stores of bytes and half-words on registers, which are little-endian words. */
import { describe, expect, test } from "vitest";
import { cProgram, runToEnd } from "../support/machines.ts";

const PARTS = `#define BYTE(name, i) ((volatile unsigned char *)&name)[i]
#define SIGNED_BYTE(name, i) ((volatile signed char *)&name)[i]
#define HALF(name, i) ((volatile unsigned short *)&name)[i]
#define SHOW(value) printf("%x ", value)`;

describe.each([
  ["in batches", false],
  ["a tick at a time", true],
])("%s", (_path, oneTick) => {
  const run = (body: string, machine = "raster", input = "") =>
    runToEnd(cProgram(body, PARTS), { machine, mode: "classroom" }, input, { oneTick });

  test.each(["raster", "raster-shared", "vector"])("a store changes only its own bytes on %s", (machine) => {
    const { output } = run(
      `VIDEO_PALETTE(1) = 0x112233;
      BYTE(VIDEO_PALETTE(1), 0) = 0x44; SHOW(VIDEO_PALETTE(1));
      BYTE(VIDEO_PALETTE(1), 1) = 0x55; SHOW(VIDEO_PALETTE(1));
      BYTE(VIDEO_PALETTE(1), 2) = 0xe6; SHOW(VIDEO_PALETTE(1));
      HALF(VIDEO_PALETTE(1), 0) = 0x8899; SHOW(VIDEO_PALETTE(1));
      HALF(VIDEO_PALETTE(1), 1) = 0x77; SHOW(VIDEO_PALETTE(1));`,
      machine,
    );
    expect(output()).toBe("112244 115544 e65544 e68899 778899 ");
  });

  test("a load gives its own bytes, and a signed register keeps its sign", () => {
    const { output } = run(`SPAN_VALUE = 0x81a2c3e4;
      SHOW(BYTE(SPAN_VALUE, 0)); SHOW(BYTE(SPAN_VALUE, 3)); SHOW(HALF(SPAN_VALUE, 1)); SHOW(SIGNED_BYTE(SPAN_VALUE, 1));
      SPAN_X = -2; BYTE(SPAN_X, 1) = 0; SHOW(SPAN_X);`);
    expect(output()).toBe("e4 81 81a2 ffffffc3 ffff00fe ");
  });

  test("so does a loop that runs long enough to be translated", () => {
    const { output } = run(`SPAN_VALUE = 0x11223300;
      for (int i = 0; i < 5000; i++) BYTE(SPAN_VALUE, 2)++;
      SHOW(SPAN_VALUE);`);
    expect(output()).toBe(`11${((0x22 + 5000) % 256).toString(16)}3300 `);
  });

  test("a byte goes to the console, and a byte load takes one key", () => {
    const echo = "BYTE(CONSOLE_OUT, 0) = BYTE(KEY_DATA, 0); HALF(CONSOLE_OUT, 0) = HALF(KEY_DATA, 0);";
    expect(run(echo, "raster", "abc").output()).toBe("ab");
  });

  test("a store to one byte of VIDEO_PENDING lowers no line of another", () => {
    const { output } = run(`wait_for_interrupt(IRQ_FRAME);
      BYTE(VIDEO_PENDING, 0) = 0xff; SHOW(VIDEO_PENDING);
      BYTE(VIDEO_PENDING, 2) = 1; SHOW(VIDEO_PENDING);`);
    expect(output()).toBe("110000 100000 ");
  });

  test("a counter that is written a byte at a time takes both", () => {
    const { output } = run(`BYTE(VIDEO_Y, 0) = 20; BYTE(VIDEO_Y, 1) = 0;
      while (VIDEO_Y == 0) {}
      printf("%d", VIDEO_Y);`);
    expect(output()).toBe("20");
  });

  test.each([
    ["a register that can only be read", "BYTE(KEY_DATA, 0) = 1;"],
    ["the upper part of one that can only be written", "BYTE(CONSOLE_OUT, 1) = 'x';"],
    ["two registers at once", "*(volatile short *)&BYTE(SPAN_X, 3) = 1;"],
  ])("a store to %s is a fault", (_what, body) => {
    const { machine, output } = run(body);
    expect([machine.board.cpu.faulted, output()]).toEqual([true, ""]);
  });
});
