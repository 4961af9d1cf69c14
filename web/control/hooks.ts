import { useEffect, useRef, useState } from "preact/hooks";
import type { Inspections } from "../worker/inspect/index.ts";
import { exposureRule } from "../worker/pace.ts";
import type { Answer, Lab, Question } from "./lab.ts";
import type { Store } from "./store.ts";

/** The run chart's state, kept current. */
export function useRun({ run }: Lab) {
  const [snapshot, setSnapshot] = useState(run.getSnapshot());
  useEffect(() => {
    setSnapshot(run.getSnapshot());
    return run.subscribe(setSnapshot).unsubscribe;
  }, [run]);
  return snapshot;
}

export function useStore<Value>(store: Store<Value>): Value {
  const [, setValue] = useState(store.value);
  useEffect(() => {
    setValue(store.value);
    return store.subscribe(() => setValue(store.value));
  }, [store]);
  return store.value;
}

/** A part of a store, for a component that need not be drawn again when the rest changes. */
export function useSelection<Value, Part>(store: Store<Value>, select: (value: Value) => Part): Part {
  const [, setPart] = useState(select(store.value));
  const latest = useRef(select);
  latest.current = select;
  useEffect(() => {
    const follow = () => setPart(latest.current(store.value));
    follow();
    return store.subscribe(follow);
  }, [store]);
  return select(store.value);
}

/** Whether a media query holds, kept current. */
export function useMedia(query: string): boolean {
  const [holds, setHolds] = useState(() => matchMedia(query).matches);
  useEffect(() => {
    const list = matchMedia(query);
    const follow = () => setHolds(list.matches);
    follow();
    list.addEventListener("change", follow);
    return () => list.removeEventListener("change", follow);
  }, [query]);
  return holds;
}

/** What the machine last reported, kept current. */
export function useLatest(lab: Lab, index = 0) {
  return useStore(lab.reports).at(index);
}

/** Whether the machine runs too fast for any one instant to matter. */
export function useIsBlur(lab: Lab): boolean {
  const run = useRun(lab);
  const tempo = useLatest(lab)?.readout.tempo;
  const { pace } = run.context;
  return (
    run.matches({ ready: "playing" }) &&
    tempo !== undefined &&
    (pace.position === 1 || exposureRule(pace, tempo) !== "passing")
  );
}

/** An instrument may take this part of the worker's time. */
const SHARE_OF_WORKER = 0.15;
const SHORTEST_REST_MS = 80;
const LONGEST_REST_MS = 1500;

/** Asks the worker, and asks again when the question changes or, if `isLive`, as the machine moves on. */
export function useInspection<Name extends keyof Inspections>(
  lab: Lab,
  name: Name,
  args: Question<Name> | undefined,
  isLive = true,
): Answer<Name> {
  const [answer, setAnswer] = useState<Answer<Name>>({});
  const run = useRun(lab);
  const timeNs = useLatest(lab)?.readout.timeNs;
  const isReady = timeNs !== undefined && !run.matches("loading");
  const asking = useRef({ isBusy: false, again: undefined as (() => void) | undefined });
  const question = JSON.stringify(args);

  useEffect(() => {
    const state = asking.current;
    const ask = async () => {
      state.again = undefined;
      state.isBusy = true;
      const startMs = performance.now();
      setAnswer(args ? await lab.inspect(name, ...args) : {});
      const restMs = lab.run.getSnapshot().matches({ ready: "playing" })
        ? Math.max(SHORTEST_REST_MS, (performance.now() - startMs) / SHARE_OF_WORKER)
        : 0;
      setTimeout(
        () => {
          state.isBusy = false;
          state.again?.();
        },
        Math.min(restMs, LONGEST_REST_MS),
      );
    };
    if (isReady && state.isBusy) state.again = ask;
    else if (isReady) ask();
    return () => {
      state.again = undefined;
    };
  }, [lab, name, question, isReady, isLive && timeNs, run.context.settings]);
  return answer;
}
