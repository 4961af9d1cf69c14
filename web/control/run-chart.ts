/** Play, pause and step, and the loading of a machine whenever a setting changes. */
import type { Remote } from "comlink";
import { assign, fromPromise, not, setup } from "xstate";
import type { Emulator } from "../worker/emulator.ts";
import type { Knobs, Pace, Settings, StepUnit } from "../worker/protocol.ts";

interface Context {
  readonly emulator: Remote<Emulator>;
  /** Of the machine that is there. */
  readonly settings: Settings;
  /** Of the machine being loaded; they replace `settings` only if they work. */
  readonly wanted: Settings;
  readonly fromPowerOn: boolean;
  readonly pace: Pace;
  readonly wantsToPlay: boolean;
  /** Steps asked for and not yet taken, so that no click is lost. */
  readonly steps: readonly StepUnit[];
  readonly error?: string;
}

export type RunEvent =
  | { type: "play" | "pause" | "restart" | "fault" }
  | { type: "step"; unit: StepUnit }
  | { type: "choose"; changes: Partial<Settings> }
  | { type: "turn"; knobs: Knobs }
  | { type: "refuse"; error: string }
  | { type: "pace"; changes: Partial<Pace> };

export const runChart = setup({
  types: {} as { context: Context; events: RunEvent; input: Pick<Context, "emulator" | "settings"> },
  actors: {
    // In slow motion a fresh machine would stay dark for hours, so it first draws its picture.
    load: fromPromise<string | undefined, Context>(
      ({ input: { emulator, wanted, fromPowerOn, wantsToPlay, pace } }) =>
        emulator.load(wanted, !fromPowerOn && !(wantsToPlay && pace.position === 1)),
    ),
    step: fromPromise<void, Context>(({ input }) => input.emulator.step(input.steps[0])),
  },
  guards: {
    wantsToPlay: ({ context }) => context.wantsToPlay,
    hasSteps: ({ context }) => context.steps.length > 0,
  },
}).createMachine({
  id: "run",
  context: ({ input }) => ({
    ...input,
    wanted: input.settings,
    fromPowerOn: true,
    pace: { position: 1, allowFlicker: false },
    wantsToPlay: true,
    steps: [],
  }),
  on: {
    play: { actions: assign({ wantsToPlay: true }) },
    pause: { actions: assign({ wantsToPlay: false }) },
    step: {
      actions: assign(({ context, event }) => ({
        wantsToPlay: false,
        steps: [...context.steps, event.unit],
      })),
    },
    restart: { target: ".loading", actions: assign({ fromPowerOn: true, steps: [] }) },
    choose: {
      target: ".loading",
      actions: assign(({ context, event }) => ({
        wanted: { ...context.wanted, ...event.changes },
        fromPowerOn: false,
        steps: [],
      })),
    },
    refuse: { actions: assign({ error: ({ event }) => event.error }) },
    turn: {
      actions: [
        assign(({ context, event }) => {
          const knobs = { ...context.settings.knobs, ...event.knobs };
          return { settings: { ...context.settings, knobs }, wanted: { ...context.wanted, knobs } };
        }),
        ({ context }) => context.emulator.turnKnobs(context.settings.knobs ?? {}),
      ],
    },
    pace: {
      actions: [
        assign({ pace: ({ context, event }) => ({ ...context.pace, ...event.changes }) }),
        ({ context }) => context.emulator.setPace(context.pace),
      ],
    },
  },
  initial: "loading",
  states: {
    loading: {
      invoke: {
        src: "load",
        input: ({ context }) => context,
        onDone: {
          target: "ready",
          actions: assign(({ context, event: { output: error } }) =>
            error ? { wanted: context.settings, error } : { settings: context.wanted, error },
          ),
        },
        onError: {
          target: "ready",
          actions: assign(({ context, event }) => ({ wanted: context.settings, error: `${event.error}` })),
        },
      },
    },
    ready: {
      on: { fault: "faulted" },
      initial: "paused",
      states: {
        paused: {
          always: [
            { guard: "hasSteps", target: "stepping" },
            { guard: "wantsToPlay", target: "playing" },
          ],
        },
        playing: {
          entry: ({ context }) => context.emulator.play(),
          exit: ({ context }) => context.emulator.pause(),
          always: { guard: not("wantsToPlay"), target: "paused" },
        },
        stepping: {
          invoke: {
            src: "step",
            input: ({ context }) => context,
            onDone: { target: "paused", actions: assign({ steps: ({ context }) => context.steps.slice(1) }) },
          },
        },
      },
    },
    faulted: {},
  },
});
