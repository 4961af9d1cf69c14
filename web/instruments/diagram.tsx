import { hexDigits } from "../../src/base/hex.ts";
import { useIsBlur, useLatest } from "../control/hooks.ts";
import { presenterOf } from "../displays/presenter.ts";
import type { Readout } from "../worker/protocol.ts";
import { type Block, block, type Wire } from "./diagram-parts.ts";
import type { InstrumentProps } from "./names.ts";
import { Figure, Hint } from "./parts.tsx";

const [WIDTH, HEIGHT, COLUMN, ROW] = [196, 104, 270, 168];

export function Diagram({ lab }: InstrumentProps) {
  const readout = useLatest(lab)?.readout;
  const isBlur = useIsBlur(lab);
  if (!readout) return null;
  const wires = wiresOf(readout, isBlur);
  const blocks = [...new Set([...wires.map(([from]) => from), ...wires.map(([, to]) => to)])];
  return (
    <>
      <Figure
        label={`Block diagram: ${blocks.map(({ title }) => title).join(", ")}`}
        width={2 * COLUMN + WIDTH + 4}
        height={2 * ROW + HEIGHT + 4}
      >
        <defs>
          <marker
            id="arrow"
            viewBox="0 0 8 8"
            refX="8"
            refY="4"
            markerWidth="5"
            markerHeight="5"
            orient="auto"
          >
            <path d="M0 0L8 4L0 8z" fill="context-stroke" />
          </marker>
        </defs>
        {wires.map(([from, to, label, isActive]) => (
          <Arrow key={label} wire={[from, to, label, isActive]} />
        ))}
        {blocks.map(({ title, column, row, lines, isActive }) => (
          <g
            key={title}
            class={isActive ? "block active" : "block"}
            data-block={title}
            transform={`translate(${2 + column * COLUMN} ${2 + row * ROW})`}
          >
            <rect width={WIDTH} height={HEIGHT} rx={7} />
            <text x={12} y={24} class="title">
              {title}
            </text>
            {lines.map((line, i) => (
              <text key={line} x={12} y={48 + 19 * i} class="mono">
                {line}
              </text>
            ))}
          </g>
        ))}
      </Figure>
      <Hint>
        {readout.profile.description}. What is at work is lit
        {isBlur ? "; slow the machine to see the parts take turns." : "."}
      </Hint>
    </>
  );
}

function Arrow({ wire: [from, to, label, isActive] }: { wire: Wire }) {
  const [dx, dy] = [Math.sign(to.column - from.column), Math.sign(to.row - from.row)];
  const edge = ({ column, row }: Block, side: number) => [
    2 + column * COLUMN + ((1 + side * dx) * WIDTH) / 2,
    2 + row * ROW + ((1 + side * dy) * HEIGHT) / 2,
  ];
  const [[x1, y1], [x2, y2]] = [edge(from, 1), edge(to, -1)];
  return (
    <g class={isActive ? "wire active" : "wire"}>
      <line {...{ x1, y1, x2, y2 }} marker-end="url(#arrow)" />
      <text
        x={(x1 + x2) / 2 + (dy ? 8 : 0)}
        y={(y1 + y2) / 2 + (dy ? 4 : -8)}
        text-anchor={dy ? "start" : "middle"}
      >
        {label}
      </text>
    </g>
  );
}

/** At full speed a part counts as active if it did anything in the last frame. */
function wiresOf(readout: Readout, isBlur: boolean): Wire[] {
  const { profile, lastFrame, displayAddress, beam } = readout;
  const processor = (name: "cpu" | "displayProcessor", title: string, column: number) => {
    const { cycles = 1, idleCycles = 1, stallCycles = 0 } = lastFrame?.[name] ?? {};
    const share = (part: number) => `${Math.round((100 * part) / cycles)} %`;
    const isActive = isBlur ? idleCycles < cycles : readout[name]?.activity === "running";
    const state = `pc ${hexDigits(readout[name]?.pc ?? 0, 6)} ${isBlur ? "" : readout[name]?.activity}`;
    return block(
      title,
      column,
      0,
      isActive,
      state,
      `busy ${share(cycles - idleCycles)}`,
      `stalled ${share(stallCycles)}`,
    );
  };

  const cpu = processor("cpu", "CPU", 0);
  const drawer = profile.displayProcessor ? processor("displayProcessor", "Display processor", 2) : cpu;
  const memory = block(
    "System memory",
    1,
    0,
    cpu.isActive || drawer.isActive,
    "display file",
    displayAddress ? `at ${hexDigits(displayAddress, 7)}` : "gone through",
  );
  const toDrawer: Wire[] = [
    [cpu, memory, "writes", cpu.isActive],
    ...(drawer === cpu ? [] : [[memory, drawer, "fetch", drawer.isActive] as const]),
  ];
  const isLit = isBlur ? lastFrame?.storage?.strokes !== 0 : Math.max(0, ...(beam?.currents ?? [1])) > 0;
  const glass = profile.panel
    ? [profile.panel.kind === "lcd" ? "liquid crystal" : "plasma"]
    : [`phosphor ${readout.phosphor}`, `beam ${isLit ? "on" : "off"}`];

  return [...toDrawer, ...presenterOf(readout).wires(readout, { cpu, memory, drawer, isBlur, isLit, glass })];
}
