import Ajv from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { PROFILES } from "../../devices/profiles/profiles.ts";
import schema from "../../docs/trace.schema.json";
import * as library from "../../src/index.ts";
import { loadFile } from "../../src/node/index.ts";
import { SLOW } from "../support/effort.ts";
import "../../src/node/vitest.ts";
import { cProgram } from "../support/machines.ts";

const { Machine, loadProgram, formatTrace } = library;

function ran(example: string, options: library.MachineOptions = {}, frames = 8): library.Machine {
  const machine = new Machine(loadFile(example), options);
  machine.run({ frames });
  return machine;
}

const inC = (body: string, before = "", options: library.MachineOptions = {}) =>
  new Machine(loadProgram("test.c", cProgram(body, before)), options);

test("the library exports no more than it promises", () => {
  expect(Object.keys(library).sort()).toEqual([
    "InputError",
    "Machine",
    "formatTrace",
    "loadProgram",
    "loadProject",
    "timingOf",
  ]);
});

describe("a run", () => {
  test("says how far it went and why it stopped", () => {
    const machine = inC('delay(100); printf("late"); putpixel(1, 2, RED);', "", { mode: "classroom" });
    expect(machine.run({ cycles: 1000 })).toEqual({ reason: "cycles", elapsedNs: 40_000, frames: 0 });
    expect(machine.registers().cpu.cycle).toBe(1000);
    expect(machine.run({ lines: 3 }).reason).toBe("lines");
    expect(machine.run({ dots: 34 }).reason).toBe("dots");
    expect(machine.registers().video).toMatchObject({
      x: 34,
      y: 3,
      hBlank: true,
      hSync: true,
      vBlank: false,
    });
    expect(machine.run({ until: () => machine.output !== "" })).toMatchObject({ reason: "until", frames: 6 });
    expect(machine.run()).toMatchObject({ reason: "done", frames: 2 });
    expect([machine.pixel(1, 2), machine.frameBuffer().data[4 * (2 * 32 + 1)]]).toEqual([4, 0xaa]);
    expect(machine.run({ until: () => false, maxTimeNs: 1e6 })).toMatchObject({
      reason: "maxTimeNs",
      elapsedNs: 1e6,
    });
  });

  test("takes keys and the pointer at their times", () => {
    const machine = inC(
      'int key = getch(); printf("%c %d %d,%d", key, TIMER_LOW / 1000, POINTER_X, POINTER_Y);',
    );
    machine.type("k", 70e6).point({ x: 5, y: 6 }, 60e6).point({ x: 9, y: 9 }, 80e6).run();
    expect(machine.output).toBe("k 70 5,6");
  });

  test("refuses what would never end or cannot be", () => {
    const machine = ran("harbour.df", { machine: "vector" }, 1);
    expect(() => machine.run({ frame: 1 } as library.RunLimit)).toThrow(
      "no limit 'frame'; did you mean 'frames'?",
    );
    expect(() => machine.run({ frames: Number.NaN })).toThrow("must be a whole number");
    expect(() => machine.run({ lines: 1 })).toThrow("the machine 'vector' has no lines");
    expect(() => machine.pixel(0, 0)).toThrow("has no frame buffer");
    expect(() => machine.type("k", 0)).toThrow("from the present");
    expect(() => ran("harbour.df", { modes: "vga" } as library.MachineOptions)).toThrow(
      "did you mean 'mode'?",
    );
  });
});

test.each(PROFILES)("on $name a restored machine runs on exactly as it did", ({ name }) => {
  const machine = new Machine(loadFile("string-art.c"), { machine: name, events: true });
  machine.run({ timeNs: 41_234_567 });
  const snapshot = machine.snapshot();
  const onwards = () => {
    machine.type("k").run({ frames: 4 });
    return [machine.trace, machine.registers(), machine.timeNs, machine.light().at(0.85, 0.5)];
  };
  const first = onwards();
  for (let round = 0; round < 2; round++) {
    machine.restore(snapshot);
    expect(machine.timeNs).toBe(41_234_567);
    expect(onwards()).toEqual(first);
  }
  expect(() => ran("pixels.df").restore(snapshot)).toThrow("only be restored to the machine");
});

test("light is read without disturbing the run", () => {
  const [looked, left] = [ran("test-card.c"), ran("test-card.c")];
  const [red, green, blue] = looked.light().at(5.5 / 16, 4 / 12);
  expect([red > 0.8, green > 0.8, blue < 0.2]).toEqual([true, true, true]);
  expect(looked.light(1000).at(5.5 / 16, 4 / 12)[0]).toBeLessThan(0.01);
  for (const machine of [looked, left]) machine.run({ frames: 2 });
  expect(looked.trace).toEqual(left.trace);
});

describe("the trace", () => {
  test("gives an interrupt's latency", () => {
    const body =
      "on_interrupt(IRQ_RETRACE, handler); __builtin_csr_clear(CSR_MSTATUS, MSTATUS_MIE); while (VIDEO_Y != 490); __builtin_csr_set(CSR_MSTATUS, MSTATUS_MIE); getch();";
    const machine = inC(body, "void handler(void) { VIDEO_PENDING = 1 << IRQ_RETRACE; }", { events: true });
    machine.run({ frames: 2 });
    const [held, prompt] = machine.trace.frames.map(({ interrupts }) => interrupts.retrace);
    // Held off for ten lines of 31.78 µs.
    expect([held?.count, Math.round((held?.maxLatencyNs ?? 0) / 31_778)]).toEqual([1, 10]);
    expect(prompt?.maxLatencyNs).toBeLessThan(1000);
    expect(machine.trace.frames[0].events?.map(({ kind }) => kind)).toEqual(["retrace", "interrupt"]);
  });

  test("meets its JSON Schema on every machine, which names every field", SLOW, () => {
    const closed = JSON.parse(JSON.stringify(schema), (_key, value) =>
      value?.properties && value.type ? { ...value, additionalProperties: false } : value,
    );
    const validate = new Ajv({ allowUnionTypes: true }).compile(closed);
    for (const { name } of PROFILES) {
      for (const example of ["harbour.df", "line-interrupt.c"]) {
        const machine = ran(example, { machine: name, events: true }, 1).type("k").point(null);
        for (const line of formatTrace(machine.trace).trimEnd().split("\n"))
          expect(validate(JSON.parse(line)) || validate.errors).toBe(true);
      }
    }
    expect(validate({ frame: 0 })).toBe(false);
  });
});

describe("the examples", () => {
  test("drawing in the page on show tears, and page flipping cures it", () => {
    const torn = ran("tearing.c");
    expect(torn).toTear();
    expect(() => expect(torn).not.toTear()).toThrow(
      /^frame \d+: frameBuffer.tearLines: the picture tore at line \d+/,
    );
    expect(() => expect(torn).toDrawWithinRetrace()).toThrow(/^frame 0: frameBuffer.activeScanWrites/);
    const flipped = ran("page-flip.c");
    expect(flipped).not.toTear();
    expect(flipped).toDrawWithinRetrace();
    expect(new Set(flipped.trace.frames.map(({ frameBuffer }) => frameBuffer?.crc32)).size).toBe(8);
  });

  test("a tear is at the line where the beam and the drawing pass", () => {
    const machine = inC(
      "while (VIDEO_Y != 100); for (int y = 0; y < 480; y++) PIXEL(0, y) = 1; while (VIDEO_Y != 482); PIXEL(0, 0) = 2;",
    );
    machine.run();
    expect(machine.trace.frames[0].frameBuffer).toMatchObject({
      writes: 481,
      activeScanWrites: 480,
      tearLines: [expect.closeTo(101, -0.5)],
    });
  });

  test("a palette change on a line interrupt lands in the horizontal blanking", () => {
    const machine = ran("line-interrupt.c");
    const { interrupts, registerWrites, frameBuffer } = machine.trace.frames[3];
    expect([interrupts.line?.count, registerWrites?.count, frameBuffer?.writes]).toEqual([12, 24, 0]);
    const changes = registerWrites?.first.filter(({ register }) => register === "VIDEO_PALETTE(0)") ?? [];
    expect(changes.map(({ x, y }) => [x >= 640, y])).toEqual(
      [39, 79, 119, 159, 199, 239, 279, 319].map((y) => [true, y]),
    );
    const light = machine.light();
    expect([
      light.at(0.5, 0.02)[2] > light.at(0.5, 0.02)[0],
      light.at(0.5, 0.98)[0] > light.at(0.5, 0.98)[2],
    ]).toEqual([true, true]);
  });

  test("scrolling by the start address moves the picture with no pixel written", () => {
    const machine = ran("scroll.c");
    const before = machine.frameBuffer().data;
    machine.run({ frames: 3 });
    expect(
      Buffer.from(machine.frameBuffer().data.subarray(0, -3 * 640 * 4)).equals(before.subarray(3 * 640 * 4)),
    ).toBe(true);
    expect(machine.trace.frames.slice(5).map(({ frameBuffer }) => frameBuffer?.writes)).toEqual([
      0, 0, 0, 0, 0, 0,
    ]);
  });

  test("a vector picture outgrows its refresh budget", () => {
    const machine = ran("overload.c", { machine: "vector" }, 150);
    expect(machine).toHoldRefreshRate(60, { from: 1, to: 60 });
    expect(() => expect(machine).toHoldRefreshRate(60, { from: 1 })).toThrow(
      /^frame \d+: refreshHz: expected 60 ± 0.5%, actual 5\d/,
    );
  });
});

describe("the matchers", () => {
  test("a mode is met within a tolerance, but its counts exactly", () => {
    const near = ran("pixels.df", { mode: "25.2 640 656 752 800 480 490 492 525" }, 2);
    expect(near).toMeetMode("vga");
    expect(near.trace).not.toMeetMode("vga", { tolerance: 0.01 });
    expect(ran("pixels.df", { machine: "tv" }, 2)).toMeetMode("480i");
    expect(() => expect(near).toMeetMode("800x600")).toThrow(
      "frame 0: raster.lines: expected 628, actual 525\n2 of 2 frames fail.",
    );
  });

  test("a cycle budget counts the cycles that are not idle", () => {
    const machine = ran("harbour.df", {}, 4);
    expect(machine).toDrawWithinCycles(0, { from: 2 });
    expect(machine).toDrawWithinCycles(0, { processor: "cpu" });
    expect(() => expect(machine).toDrawWithinCycles(1000)).toThrow(
      /^frame 0: displayProcessor: busy for \d+ cycles, over the budget of 1000/,
    );
  });

  test("nothing passes on a machine that has faulted or not run", () => {
    const machine = inC("delay(20); *(int *)0 = 1;");
    expect(() => expect(machine).not.toTear()).toThrow("no whole frame");
    machine.run();
    expect(() => expect(machine).not.toTear()).toThrow(/faulted:\ntest\.c:\d+:\d+: null pointer/);
  });
});
