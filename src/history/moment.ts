import type { Hardware } from "../machine/hardware.ts";
import { capture } from "./capture.ts";

/** The state of one machine between two slices, to which it can be put back any number of times. */
export interface Moment {
  readonly timeNs: number;
  restore(): void;
}

/** What hardware refers to that never changes, or is only plugged into it. None of it goes back in time. */
export function outsidersOf({
  program,
  setup,
  powerOnSetup,
  listener,
  screen,
  inputs,
  board,
}: Hardware): unknown[] {
  return [
    ...[program, setup, powerOnSetup, inputs.events],
    ...board.processors.map(({ executable }) => executable),
    program.kind === "tektronix" && program.stream,
    ...(program.kind === "dump" ? [program.signal, program.signal.tape, program.signal.analysis] : []),
    ...[listener, screen, board.display.probe],
  ];
}

/** The screen is left out, to keep it small: the one connected then is connected again, but as it now is. */
export function saveMoment(hardware: Hardware): Moment {
  // A core saves only its registers, so its memory is asked apart.
  const memories = hardware.board.processors.map(({ core }) => core.memory);
  const undo = capture([hardware, ...memories], outsidersOf(hardware));
  return {
    timeNs: hardware.timeNs,
    restore() {
      const { listener, oneTick } = hardware;
      undo();
      hardware.oneTick = oneTick;
      hardware.listen(listener);
    },
  };
}
