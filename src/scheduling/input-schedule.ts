import type { InputEvent } from "../trace/format.ts";

/** What the user does to a machine, and when. The events that have happened stay, so that a run can be repeated. */
export class InputSchedule {
  events: readonly InputEvent[] = [];
  private done = 0;

  get nextNs(): number {
    return this.events[this.done]?.timeNs ?? Number.POSITIVE_INFINITY;
  }

  get past(): readonly InputEvent[] {
    return this.events.slice(0, this.done);
  }

  /** Events at the same time keep the order in which they were added. */
  add(events: readonly InputEvent[]): void {
    const future = [...this.events.slice(this.done), ...events].sort((a, b) => a.timeNs - b.timeNs);
    this.events = Object.freeze([...this.past, ...future]);
  }

  takeDue(timeNs: number): InputEvent | undefined {
    return this.nextNs <= timeNs ? this.events[this.done++] : undefined;
  }

  dropFuture(): void {
    this.events = Object.freeze(this.past);
  }
}
