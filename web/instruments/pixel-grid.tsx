import { Figure } from "./parts.tsx";

type Point = readonly [x: number, y: number];

const [MARGIN, WIDTH, HEIGHT] = [30, 420, 330];
const MOST_GRID_LINES = 70;

interface Props {
  readonly label: string;
  /** All that will ever be shown, so that the grid keeps still. */
  readonly extent: readonly Point[];
  /** Squares and polylines, each set under its class's name. */
  readonly pixels: Readonly<Record<string, readonly Point[]>>;
  readonly lines?: Readonly<Record<string, readonly (readonly Point[])[]>>;
}

/** Pixels as squares around whole coordinates, with y upwards, as on paper. */
export function PixelGrid({ label, extent, pixels, lines = {} }: Props) {
  const range = (axis: number) => [
    Math.floor(extent.reduce((least, point) => Math.min(least, point[axis]), 1e9)) - 1,
    Math.ceil(extent.reduce((most, point) => Math.max(most, point[axis]), -1e9)) + 1,
  ];
  const [[left, right], [bottom, top]] = [range(0), range(1)];
  const [columns, rows] = [right - left + 1, top - bottom + 1];
  const size = Math.min(WIDTH / columns, HEIGHT / rows);
  const [toX, toY] = [(x: number) => MARGIN + (x - left + 0.5) * size, (y: number) => (top - y + 0.5) * size];
  const every = [1, 2, 5, 10, 20, 50, 100, 200, 500].find((step) => step * size >= 24) ?? 10_000;
  const ticks = (from: number, to: number, step: number) =>
    Array.from(
      { length: Math.floor(to / step) - Math.ceil(from / step) + 1 },
      (_, i) => (Math.ceil(from / step) + i) * step,
    );
  const ruling = Math.max(columns, rows) > MOST_GRID_LINES ? every : 1;

  return (
    <Figure label={label} width={MARGIN + WIDTH + 10} height={rows * size + 22}>
      <rect class="plot" x={MARGIN} width={columns * size} height={rows * size} />
      {Object.entries(pixels).map(([kind, squares]) => (
        <path
          key={kind}
          class={`squares ${kind}`}
          d={squares.map(([x, y]) => `M${toX(x - 0.5)} ${toY(y + 0.5)}h${size}v${size}h${-size}z`).join("")}
        />
      ))}
      <path
        class="grid"
        d={[
          ...ticks(left, right, ruling).map((x) => `M${toX(x - 0.5)} 0v${rows * size}`),
          ...ticks(bottom, top, ruling).map((y) => `M${MARGIN} ${toY(y - 0.5)}h${columns * size}`),
        ].join("")}
      />
      {Object.entries(lines).map(([kind, polylines]) => (
        <path
          key={kind}
          class={`curve ${kind}`}
          d={polylines
            .map((points) => `M${points.map(([x, y]) => `${toX(x)} ${toY(y)}`).join("L")}`)
            .join("")}
        />
      ))}
      {ticks(left, right, every).map((x) => (
        <text key={x} x={toX(x)} y={rows * size + 15} text-anchor="middle">
          {x}
        </text>
      ))}
      {ticks(bottom, top, every).map((y) => (
        <text key={y} x={MARGIN - 4} y={toY(y) + 4} text-anchor="end">
          {y}
        </text>
      ))}
    </Figure>
  );
}
