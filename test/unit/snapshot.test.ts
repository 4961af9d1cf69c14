import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { PROFILES } from "../../devices/profiles/profiles.ts";
import { capture } from "../../src/history/capture.ts";
import { outsidersOf, saveMoment } from "../../src/history/moment.ts";
import type { Hardware } from "../../src/machine/hardware.ts";
import { SLOW } from "../support/effort.ts";
import { boot, cProgram } from "../support/machines.ts";

describe("capture", () => {
  test("restores maps, sets, views and buffers, and what they hold", () => {
    const make = () => ({
      map: new Map<string, { count: number }>([["a", { count: 1 }]]),
      set: new Set([1]),
      view: new DataView(new ArrayBuffer(4)),
      buffer: new ArrayBuffer(2),
      frozen: Object.freeze({ list: [1] }),
      loose: {} as { added?: number },
    });
    const part = make();
    const undo = capture([part]);
    for (const held of part.map.values()) held.count++;
    part.map.set("b", { count: 5 }).delete("a");
    part.set.add(2).delete(1);
    part.view.setInt32(0, -1);
    new Uint8Array(part.buffer).fill(7);
    part.frozen.list.push(2);
    part.loose.added = 1;
    undo();
    expect(part).toStrictEqual(make());
    expect([part.view.getInt32(0), ...new Uint8Array(part.buffer)]).toEqual([0, 0, 0]);
  });

  class Secretive {
    #count = 0;
    next(): number {
      return this.#count++;
    }
  }
  class Heir extends Secretive {}
  class Roundabout {
    #count = 0;
    static next = (one: Roundabout) => one.#count++;
  }
  class Ring extends Array {
    head = 0;
  }

  test.each([
    ["the #private fields of a Secretive", new Secretive()],
    ["the #private fields of a Secretive", new Heir()],
    ["the #private fields of a Roundabout", new Roundabout()],
    ["a Ring, which extends a container", new Ring()],
    ["the field 'hits' of a Map", Object.assign(new Map(), { hits: 0 })],
    ["a WeakMap", new WeakMap()],
    ["a Date", new Date(0)],
    ["a Generator", (function* () {})()],
    ["the hidden or symbol-named fields", Object.defineProperty({}, "hidden", { value: 1, writable: true })],
  ])("refuses %s", (what, part) => {
    expect(() => capture([{ deep: [part] }])).toThrow(`A snapshot cannot restore ${what}`);
  });

  test("takes private state from a part that saves itself", () => {
    class Saving {
      #count = 0;
      next = () => this.#count++;
      snapshot = () => this.#count;
      restore(count: number): void {
        this.#count = count;
      }
    }
    const part = new Saving();
    const undo = capture([part]);
    part.next();
    undo();
    expect(part.next()).toBe(0);
  });
});

/** Fields that change nothing that a machine does: what is kept for speed, and scratch space. */
const NOT_STATE = new Set([
  ...[
    "Core.decodeCache",
    "Core.translations",
    "Core.batchEnded",
    "FloatUnit.operands",
    "FloatUnit.calculation",
  ],
  ...["Memory.pages", "FrameBuffer.pages", "FrameBuffer.unpacked"],
]);

/** Every value that can be reached, by its path. Unlike `capture`, it also looks inside parts that save themselves. */
function everythingIn(hardware: Hardware): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  const seen = new Set(outsidersOf(hardware));
  const visit = (value: unknown, path: string) => {
    if (typeof value === "function" || (typeof value === "object" && seen.has(value))) return;
    if (typeof value !== "object" || value === null) {
      values[path] = value;
      return;
    }
    seen.add(value);
    if (ArrayBuffer.isView(value)) {
      if (!seen.has(value.buffer))
        values[path] = createHash("sha1").update(new Uint8Array(value.buffer)).digest("hex");
      seen.add(value.buffer);
      return;
    }
    const entries = value instanceof Map || value instanceof Set ? value.entries() : Object.entries(value);
    for (const [key, held] of entries)
      if (!NOT_STATE.has(`${value.constructor.name}.${key}`)) visit(held, `${path}.${key}`);
  };
  visit(hardware, "hardware");
  return values;
}

/** Until a key comes it only draws. Then it changes all that it can, and crashes. */
const RESTLESS = cProgram(
  `while (!kbhit()) { setcolor(sum++ % 15 + 1); circle(99, 99, sum % 90); delay(3); }
   getch();
   TIMER_ALARM_HIGH = 0; TIMER_ALARM_LOW = TIMER_LOW + 500; on_interrupt(IRQ_TIMER, on_alarm);
   setlinestyle(DASHED_LINE, 0, 1); setwritemode(XOR_PUT); line(0, 0, 300, 200); cleardevice();
   VIDEO_PALETTE(3) = 0x123456; FRAME_WIDTH = 500; sum += POINTER_EVENT / 3.0;
   if (SYSTEM_FEATURES & 1) { FRAME_DEPTH = 4; VIDEO_START = 64; VIDEO_LINE_COMPARE = 9; VIDEO_CLOCK_KHZ += 100; PORT_PAGE = 8; }
   SYSTEM_WARN = (unsigned)"late"; printf("%d", sum); delay(60); *(int *)0 = 0;`,
  "volatile unsigned sum; void on_alarm(void) { TIMER_ALARM_LOW = TIMER_LOW + 5000; }",
);

test.each(PROFILES)("on $name a restore leaves no trace of the future that it undoes", SLOW, ({ name }) => {
  const [undone, straight] = [0, 1].map(() =>
    boot(RESTLESS, { machine: name }, { events: true, onPixel: undefined }),
  );
  for (const { machine } of [undone, straight]) machine.runTo(23_456_789);
  const { machine } = undone;
  const before = everythingIn(machine);
  const moment = saveMoment(machine);
  const set = machine.setup.profile.tube && { "tube.gun.anode": 1.5 };
  machine.schedule({ timeNs: 30e6, type: "k", point: { x: 99, y: 90, buttons: 1 }, set });
  expect(machine.run({ timeNs: 3e9 }).reason).toBe("fault");

  moment.restore();
  expect(everythingIn(machine)).toEqual(before);

  // State in a closure cannot be seen, but it would show in what comes next.
  const onwards = ({ machine, records, warnings }: typeof undone) => {
    records.length = warnings.length = 0;
    machine.schedule({ timeNs: 45e6, type: "x" });
    machine.run({ timeNs: 3e9 });
    return { records, warnings, fault: machine.fault };
  };
  expect(onwards(undone)).toEqual(onwards(straight));
});
