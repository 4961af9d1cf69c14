/** The scheduler's own rules, on any number of toy parts. two-speeds.test.ts holds real machines to the same. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { Clock } from "../../src/base/clock.ts";
import type { ClockedPart, TrailingPart } from "../../src/scheduling/parts.ts";
import { Scheduler } from "../../src/scheduling/scheduler.ts";
import { casesToTry } from "../support/effort.ts";

const NEVER = Number.POSITIVE_INFINITY;
const RUN_NS = 40_000;

const NO_DISPLAY: TrailingPart = {
  unforeseenNs: NEVER,
  nextTickNs: NEVER,
  runTo() {},
  finishInstant() {},
  startInstant() {},
};

type Action = "work" | "share" | "signal" | "sleep" | "nap" | "listen";

interface Design {
  readonly kHz: number;
  readonly script: readonly Action[];
}

/** Goes round its script, one action a tick. Its one input is a line that the others raise. */
class Toy implements ClockedPart {
  ticks = 0;
  batches = 0;
  /** Each tick on which it noticed its line, and each value that it found in the shared register. */
  readonly seen: number[] = [];
  private readonly clock: Clock;
  private next = 0;
  private listens = false;
  private line = false;
  private sampledLine = false;
  private wakesTick: number | undefined;
  private batchEnded = false;

  constructor(
    private readonly design: Design,
    private readonly world: World,
  ) {
    this.clock = new Clock(design.kHz);
  }

  get timeNs(): number {
    return this.clock.timeNs(this.ticks);
  }

  get isAlert(): boolean {
    return this.listens || this.wakesTick !== undefined;
  }

  get quietUntilNs(): number {
    const { script } = this.design;
    const ahead = script.map((_, i) => script[(this.next + i) % script.length]).indexOf("signal");
    return ahead < 0 ? NEVER : this.clock.timeNs(this.ticks + ahead);
  }

  tick(): void {
    this.sampledLine = this.line;
    this.step();
  }

  runBatch(endNs: number): number {
    this.batches++;
    this.batchEnded = false;
    this.sampledLine = this.line;
    while (this.timeNs < endNs) {
      const { timeNs } = this;
      this.step();
      if (this.batchEnded) return timeNs + 1;
    }
    return endNs;
  }

  endBatch(): void {
    this.batchEnded = true;
  }

  sleepsUntilNs(): number {
    this.sampledLine = this.line;
    if (this.wakesTick === undefined || this.line) return this.timeNs;
    return this.wakesTick === NEVER ? NEVER : this.clock.timeNs(this.wakesTick);
  }

  sleepTo(endNs: number): void {
    this.ticks = Math.max(this.ticks, this.clock.ticksBefore(endNs));
  }

  private step(): void {
    const { wakesTick } = this;
    if (this.sampledLine && this.isAlert) {
      this.touchWorld();
      this.seen.push(this.ticks);
      this.line = this.sampledLine = false;
      this.wakesTick = undefined;
    } else if (wakesTick === undefined) {
      this.act(this.design.script[this.next++ % this.design.script.length]);
    } else if (this.ticks >= wakesTick) {
      this.wakesTick = undefined;
    }
    this.ticks++;
  }

  private act(action: Action): void {
    const { world } = this;
    if (action === "work") return;
    this.touchWorld();
    if (action === "share") {
      this.seen.push(world.shared);
      world.shared = (world.shared * 31 + this.ticks) % 1_000_003;
    }
    if (action === "signal") world.toys[(world.shared + this.ticks) % world.toys.length].line = true;
    if (action === "sleep") this.wakesTick = NEVER;
    if (action === "nap") this.wakesTick = this.ticks + 25;
    if (action === "listen") this.listens = !this.listens;
  }

  private touchWorld(): void {
    this.world.scheduler.synchronize(this);
    this.endBatch();
  }
}

class World {
  shared = 1;
  readonly toys: Toy[];
  readonly scheduler: Scheduler;

  constructor(designs: readonly Design[]) {
    this.toys = designs.map((design) => new Toy(design, this));
    this.scheduler = new Scheduler(this.toys, NO_DISPLAY);
  }

  get state() {
    return { shared: this.shared, toys: this.toys.map(({ ticks, seen }) => ({ ticks, seen })) };
  }
}

const actions = fc.oneof(
  { weight: 3, arbitrary: fc.constant<Action>("work") },
  { weight: 2, arbitrary: fc.constantFrom<Action>("share", "signal", "sleep", "nap", "listen") },
);
const designs = fc.record({
  // Some clocks are equal, so that ticks fall in the same nanosecond.
  kHz: fc.oneof(fc.constantFrom(10_000, 20_000), fc.integer({ min: 2000, max: 30_000 })),
  script: fc.array(actions, { minLength: 4, maxLength: 30, size: "max" }),
});

test.each([1, 2, 3, 4])("%i parts, sliced at random, do what they do one tick at a time", (count) => {
  let noticed = 0;
  fc.assert(
    fc.property(
      fc.array(designs, { minLength: count, maxLength: count }),
      fc.integer({ min: 300, max: RUN_NS }),
      (parts, sliceNs) => {
        const [plain, fast] = [new World(parts), new World(parts)];
        plain.scheduler.stepTo(RUN_NS);
        while (fast.scheduler.nowNs < RUN_NS)
          fast.scheduler.runTo(Math.min(RUN_NS, fast.scheduler.nowNs + sliceNs));
        expect(fast.state).toEqual(plain.state);
        noticed += plain.toys.flatMap(({ seen }) => seen).length;
      },
    ),
    { seed: 1968, numRuns: casesToTry(160) },
  );
  expect(noticed).toBeGreaterThan(1000);
});

test("a part runs in one batch between a sleeper and a part that stays quiet", () => {
  const world = new World([
    { kHz: 25_000, script: ["sleep"] },
    { kHz: 25_000, script: ["work"] },
    { kHz: 50_000, script: ["work"] },
  ]);
  world.scheduler.runTo(1000);
  const before = world.toys[1].batches;
  world.scheduler.runTo(RUN_NS);
  expect(world.toys.map(({ ticks }) => ticks)).toEqual([1000, 1000, 2000]);
  expect(world.toys[1].batches - before).toBe(1);
});
