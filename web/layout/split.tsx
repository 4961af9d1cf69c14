/** Two panes with a handle between them. The style sheet lays them out, so they are right before any script has measured. */
import { toChildArray, type VNode } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { useSelection } from "../control/hooks.ts";
import { layout, type SplitName, setShare } from "./layout.ts";

export interface SplitRule {
  /** The handle's name. */
  readonly label: string;
  readonly direction: "columns" | "rows";
  /** How small each pane may be made, in pixels. */
  readonly least: readonly [first: number, second: number];
  /** Their grid tracks until the handle is moved. */
  readonly usual: readonly [first: string, second: string];
}

const PAIR = { label: "Between the two instruments", usual: ["1fr", "1fr"] } as const;
const CONSOLE = {
  label: "Above the console",
  direction: "rows",
  least: [240, 56],
  usual: ["1fr", "auto"],
} as const;

/** With the rim, and the glass's dark margin, this is what a picture 640 pixels wide needs. */
const FULL_TUBE = "702px";
/** The width of a tube that fills the height between the top bar and the controls under it. */
const TALLEST_TUBE = "(100dvh - 245px) * 4 / 3";
const ROOMY_EDITOR = "480px";

const RULES: Record<SplitName, SplitRule> = {
  side: {
    label: "Between the tube and the controls",
    direction: "columns",
    least: [400, 310],
    usual: ["1fr", "clamp(340px, 26%, 460px)"],
  },
  bench: {
    label: "Between the tube and the instruments",
    direction: "columns",
    least: [400, 340],
    usual: [`min(100% - ${ROOMY_EDITOR}, clamp(${FULL_TUBE}, ${TALLEST_TUBE}, 58%))`, "1fr"],
  },
  stacked: { ...PAIR, direction: "rows", least: [90, 90] },
  abreast: { ...PAIR, direction: "columns", least: [160, 160] },
  stageConsole: CONSOLE,
  dockConsole: CONSOLE,
};

interface Props {
  readonly name: SplitName;
  /** Without a handle, the second pane follows the first and takes what room it needs. */
  readonly isFixed?: boolean;
  /** One or two, each of them one element and each with a key, so that it outlives the other's coming and going. */
  readonly children: readonly (VNode | false)[];
}

export function Split({ name, isFixed, children }: Props) {
  const id = useId();
  const share = useSelection(layout, ({ shares }) => shares[name]);
  const [first, second] = toChildArray([...children]) as VNode[];
  const rule = RULES[name];
  const hasHandle = second !== undefined && !isFixed;
  const [before, after] = (share === undefined ? rule.usual : [`${share}fr`, `${100 - share}fr`]).map(
    (track, i) => `minmax(${rule.least[i]}px, ${track})`,
  );
  return (
    <div
      id={id}
      class={hasHandle ? `split in-${rule.direction}` : "split"}
      style={hasHandle ? { "--tracks": `${before} var(--handle) ${after}` } : undefined}
      data-moved={hasHandle && share !== undefined}
    >
      {[first, hasHandle && <Handle key={`${name} ${first.key} ${second.key}`} name={name} />, second]}
    </div>
  );
}

function Handle({ name }: { name: SplitName }) {
  const handle = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const gone = new AbortController();
    import("./resizing.ts").then(
      ({ makeResizer }) =>
        handle.current &&
        !gone.signal.aborted &&
        makeResizer(handle.current, RULES[name], (share) => setShare(name, share), gone.signal),
      // With no server, the panes keep their sizes.
      () => {},
    );
    return () => gone.abort();
  }, [name]);
  return <div class="handle" ref={handle} />;
}
