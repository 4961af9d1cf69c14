/** Play, pause and step, and the loading of a machine whenever a setting changes. */
import { assign, fromPromise, not, setup } from "xstate";
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import type { Pace, Step } from "../worker/protocol.ts";
import type { Knobs, Settings } from "../worker/settings.ts";
import type { WorkerLink } from "./worker-link.ts";

interface Context {
  readonly link: WorkerLink;
  /** Of the machine that is there. */
  readonly settings: Settings;
  /** Of the machine being loaded; they replace `settings` only if they work. */
  readonly wanted: Settings;
  /** The wanted program is another one, and not an edit. If it fails, the last must not run on under its name. */
  readonly isOpening: boolean;
  readonly fromPowerOn: boolean;
  readonly pace: Pace;
  readonly wantsToPlay: boolean;
  /** Steps asked for and not yet taken, so that no click is lost. */
  readonly steps: readonly Step[];
  readonly error?: Diagnostic;
}

export type RunEvent =
  | { type: "play" | "pause" | "restart" | "stopped" }
  | { type: "step"; step: Step }
  | { type: "choose"; changes: Partial<Settings>; isOpening?: boolean }
  | { type: "turn"; knobs: Knobs }
  | { type: "pace"; changes: Partial<Pace> };

function settingsAfterRefusal({ settings, wanted: { program, firmware }, isOpening }: Context): Settings {
  return isOpening ? { ...settings, program, firmware, moment: undefined } : settings;
}

export const runChart = setup({
  types: {} as {
    context: Context;
    events: RunEvent;
    input: Pick<Context, "link" | "settings" | "wantsToPlay">;
  },
  actors: {
    // In slow motion a fresh machine would stay dark for hours, so it first draws its picture.
    load: fromPromise<Diagnostic | undefined, Context>(
      ({ input: { link, wanted, isOpening, fromPowerOn, wantsToPlay, pace } }) =>
        link.emulator.load(wanted, !fromPowerOn && !(wantsToPlay && pace.position === 1), isOpening),
    ),
    step: fromPromise<void, Context>(({ input }) => input.link.emulator.step(input.steps[0])),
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
    isOpening: false,
    fromPowerOn: false,
    pace: { position: 1, allowFlicker: false },
    steps: [],
  }),
  on: {
    play: { actions: assign({ wantsToPlay: true }) },
    pause: { actions: assign({ wantsToPlay: false }) },
    step: {
      actions: assign(({ context, event }) => ({
        wantsToPlay: false,
        steps: [...context.steps, event.step],
      })),
    },
    restart: {
      target: ".loading",
      actions: assign(({ context }) => ({
        wanted: { ...context.wanted, moment: undefined },
        fromPowerOn: true,
        steps: [],
      })),
    },
    choose: {
      target: ".loading",
      actions: assign(({ context, event }) => ({
        wanted: { ...context.wanted, moment: undefined, ...event.changes },
        isOpening: context.isOpening || event.isOpening === true,
        fromPowerOn: false,
        steps: [],
      })),
    },
    turn: {
      actions: [
        assign(({ context, event }) => {
          const knobs = { ...context.settings.knobs, ...event.knobs };
          return { settings: { ...context.settings, knobs }, wanted: { ...context.wanted, knobs } };
        }),
        ({ context, event }) => context.link.emulator.turnKnobs(event.knobs),
      ],
    },
    pace: {
      actions: [
        assign({
          pace: ({ context, event }) => ({ ...context.pace, towardsNs: undefined, ...event.changes }),
        }),
        ({ context }) => context.link.emulator.setPace(context.pace),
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
          actions: assign(({ context, event: { output: error } }) => {
            const settings = error ? settingsAfterRefusal(context) : context.wanted;
            return { settings, wanted: settings, error, isOpening: false };
          }),
        },
        onError: {
          target: "ready",
          actions: assign(({ context, event }) => ({
            wanted: context.settings,
            isOpening: false,
            error: { message: `${event.error}` },
          })),
        },
      },
    },
    ready: {
      initial: "paused",
      states: {
        paused: {
          always: [
            { guard: "hasSteps", target: "stepping" },
            { guard: "wantsToPlay", target: "playing" },
          ],
        },
        playing: {
          entry: ({ context }) => context.link.emulator.play(),
          exit: ({ context }) => context.link.emulator.pause(),
          always: { guard: not("wantsToPlay"), target: "paused" },
          on: { stopped: "stopped" },
        },
        // By a fault or a breakpoint. Unlike a pause this is not the user's wish, so the next machine plays.
        stopped: {
          always: [{ guard: not("wantsToPlay"), target: "paused" }],
          on: { play: "playing" },
        },
        stepping: {
          invoke: {
            src: "step",
            input: ({ context }) => context,
            onDone: { target: "paused", actions: assign({ steps: ({ context }) => context.steps.slice(1) }) },
            onError: {
              target: "paused",
              actions: assign(({ event }) => ({ steps: [], error: { message: `${event.error}` } })),
            },
          },
        },
      },
    },
  },
});
