/** Every call of the library, from every callback. The run that nobody disturbed gives the expected values. */
// @module-tag slow
import { describe, expect, test } from "vitest";
import { loadProgram, Machine, type MachineOptions, type Snapshot } from "../../src/index.ts";
import { loadFile } from "../../src/node/index.ts";
import { cProgram } from "../support/machines.ts";

const FRAMES = 6;
const PLACES = [
  { callback: "onFrame", machine: "shadow-mask", at: 2 },
  { callback: "onFrame", machine: "raster-shared", at: 2 },
  { callback: "onFrame", machine: "dvst", at: 2 },
  { callback: "onPixel", machine: "shadow-mask", at: 1500 },
  { callback: "onPixel", machine: "raster-shared", at: 1500 },
  { callback: "onStroke", machine: "vector", at: 20 },
  { callback: "onStroke", machine: "dvst", at: 20 },
  { callback: "until", machine: "tv", at: 300 },
] as const;

const [BOUNCE, HARBOUR] = ["bounce.c", "harbour.df"].map((name) => loadFile(name));

/** An animation spends its first second on a storage tube in an erase. */
const programFor = (machine: string) => (machine === "dvst" ? HARBOUR : BOUNCE);

/** A machine that does `action` in the `at`th call of a callback, and lists the arguments of every call. */
function disturbed(
  { callback, machine: name, at }: (typeof PLACES)[number],
  action: (machine: Machine) => void,
) {
  const calls: string[] = [];
  let count = 0;
  const hook = (...values: unknown[]) => {
    calls.push(JSON.stringify(values));
    if (++count === at) action(machine);
    return false;
  };
  const options: MachineOptions = callback === "until" ? {} : { [callback]: hook };
  const machine = new Machine(programFor(name), { machine: name, events: true, ...options });
  const runToEnd = () =>
    machine.run({
      frames: FRAMES - machine.trace.frames.length,
      until: callback === "until" ? hook : undefined,
    });
  const result = () => ({ trace: machine.trace, registers: machine.registers(), timeNs: machine.timeNs });
  return { machine, calls, runToEnd, result };
}

describe.each(PLACES)("from $callback on $machine", (place) => {
  function expectUndisturbed(run: ReturnType<typeof disturbed>): string[] {
    const plain = disturbed(place, () => {});
    plain.runToEnd();
    expect(plain.calls.length).toBeGreaterThan(place.at);
    expect(run.result()).toEqual(plain.result());
    return plain.calls;
  }

  test("a snapshot restores to a machine that runs on as it did, and calls back as it did", () => {
    const taken: Snapshot[] = [];
    const run = disturbed(place, (machine) => taken.push(machine.snapshot()));
    run.runToEnd();
    const callsAfter = run.calls.splice(0).slice(place.at);
    run.machine.restore(taken[0]);
    run.runToEnd();
    expectUndisturbed(run);
    if (place.callback !== "until") expect(run.calls).toEqual(callsAfter);
  });

  test("an exception ends the run, and the next goes on with nothing lost or repeated", () => {
    const run = disturbed(place, () => {
      throw new RangeError("a failed expectation");
    });
    expect(run.runToEnd).toThrow(RangeError);
    run.runToEnd();
    const calls = expectUndisturbed(run);
    if (place.callback !== "until") expect(run.calls).toEqual(calls);
  });

  test("all that only looks sees what it would between two runs, and changes nothing", () => {
    const look = (machine: Machine) => ({
      ...{ timeNs: machine.timeNs, trace: machine.trace, registers: machine.registers() },
      ...{ output: machine.output, warnings: machine.warnings, fault: machine.fault },
      light: machine.light().photograph(32),
      pixel: machine.registers().video && [machine.pixel(9, 9), machine.frameBuffer().data.includes(0)],
    });
    const seen: ReturnType<typeof look>[] = [];
    const run = disturbed(place, (machine) => seen.push(look(machine)));
    run.runToEnd();
    expect(run.calls).toEqual(expectUndisturbed(run));

    const stopped = new Machine(programFor(place.machine), { machine: place.machine, events: true });
    stopped.run({ timeNs: seen[0].timeNs });
    expect(seen[0]).toEqual(look(stopped));
  });

  test("a run inside the run keeps the calls in order", () => {
    const run = disturbed(place, (machine) => machine.run({ timeNs: 20e6 }));
    expect(run.runToEnd()).toMatchObject({ reason: "frames", frames: FRAMES });
    const calls = expectUndisturbed(run);
    if (place.callback !== "until") expect(run.calls).toEqual(calls);
  });

  test("a restore takes the run back, and it still ends where it would have", () => {
    const run = disturbed(place, (machine) => machine.restore(powerOn));
    const powerOn = run.machine.snapshot();
    run.runToEnd();
    const calls = expectUndisturbed(run);
    if (place.callback !== "until") expect(run.calls).toEqual([...calls.slice(0, place.at), ...calls]);
  });

  test("input gives the trace that the same input gives when it is scheduled ahead", () => {
    const run = disturbed(place, (machine) => machine.point({ x: 5, y: 5, buttons: 1 }).type("k"));
    run.runToEnd();
    const [{ timeNs }] = run.machine.trace.header.run.inputs ?? [];
    const ahead = new Machine(programFor(place.machine), { machine: place.machine, events: true });
    ahead.point({ x: 5, y: 5, buttons: 1 }, timeNs).type("k", timeNs).run({ frames: FRAMES });
    expect(run.machine.trace).toEqual(ahead.trace);
  });
});

test.each(["shadow-mask", "raster-shared"])("on %s, onPixel comes just after its write", (name) => {
  const program = loadProgram(
    "test.c",
    cProgram("delay(1); for (int i = 1; i < 4; i++) PIXEL(2, 2) = i; line(0, 0, 1, 0);"),
  );
  const seen: number[][] = [];
  const machine = new Machine(program, {
    machine: name,
    onPixel: (timeNs, x, y, value) => seen.push([x, y, machine.pixel(x, y) - value, machine.timeNs - timeNs]),
  });
  machine.run();
  expect(seen).toEqual([...Array(3).fill([2, 2, 0, 1]), [0, 0, 0, 1], [1, 0, 0, 1]]);
});

test("listening for pixels does not change where `until` ends a run", () => {
  const endsAt = (options: MachineOptions) => {
    const machine = new Machine(loadProgram("a.df", "line 0 0 600 0"), options);
    return machine.run({ until: () => machine.pixel(50, 0) !== 0 }).elapsedNs;
  };
  expect(endsAt({ onPixel() {} })).toBe(endsAt({}));
});

test("input from onPixel may be given the pixel's own time", () => {
  const program = loadProgram("test.c", cProgram('putpixel(1, 1, RED); printf("%c", getch());'));
  const machine: Machine = new Machine(program, { onPixel: (timeNs) => machine.type("k", timeNs) });
  machine.run();
  expect(machine.output).toBe("k");
  expect(() => machine.type("k", machine.timeNs - 1)).toThrow("from the present");
});

test("a run inside each onPixel of a wide span keeps the order, and the stack flat", () => {
  const columns: number[] = [];
  const machine: Machine = new Machine(loadProgram("test.c", cProgram("SPAN_LENGTH = 1920;")), {
    mode: "1920x1200",
    onPixel(_timeNs, x) {
      machine.run({ timeNs: 1 });
      columns.push(x);
    },
  });
  machine.run({ frames: 1 });
  expect(columns).toEqual(Array.from({ length: 1920 }, (_, x) => x));
});

test("a key typed in what would have been the last frame is drawn before the run is done", () => {
  const program = loadProgram("test.c", cProgram("getch(); delay(50); putpixel(1, 1, RED);"));
  const { frames } = new Machine(program).run();
  const machine: Machine = new Machine(program, {
    onFrame: ({ frame }) => frame === frames - 1 && machine.type("k"),
  });
  expect([machine.run().reason, machine.pixel(1, 1)]).toEqual(["done", 4]);
});

test("a fault in a run inside `until` ends the outer run there too", () => {
  const program = loadProgram("test.c", cProgram("delay(20); *(int *)0 = 1;"));
  const machine = new Machine(program);
  expect(machine.run({ until: () => !machine.run() })).toEqual(new Machine(program).run());
});
