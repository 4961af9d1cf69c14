/** Compiled, and never run, beside each version of Vitest that the package is installed with. */
import type { Machine } from "flyback";
import "flyback/vitest";
import { expect, expectTypeOf } from "vitest";

declare const machine: Machine;
const later = Promise.resolve(machine);

expectTypeOf(expect(machine).toMeetMode("vga")).toBeVoid();
expectTypeOf(expect(machine).not.toTear()).toBeVoid();
expectTypeOf(expect.soft(machine).not.toHoldRefreshRate(60)).toBeVoid();
expectTypeOf(expect(later).resolves.toMatchTrace("golden.jsonl")).toEqualTypeOf<Promise<void>>();
expectTypeOf(expect(later).resolves.not.toDrawWithinRetrace()).toEqualTypeOf<Promise<void>>();
expectTypeOf(expect.poll(() => machine).toDrawWithinCycles(9)).toEqualTypeOf<Promise<void>>();

export const standIn: Machine = expect.toMeetMode("vga");

// @ts-expect-error A mode is named.
expect(machine).toMeetMode(60);
// @ts-expect-error There is no such option.
expect.soft(machine).not.toTear({ since: 1 });
// @ts-expect-error There is no such processor.
await expect(later).resolves.toDrawWithinCycles(9, { processor: "gpu" });
