import { useState } from "preact/hooks";
import { useInspection, useStore } from "../control/hooks.ts";
import { Segments, Switch } from "../panels/controls.tsx";
import type { InstrumentProps } from "./names.ts";
import { NumbersField } from "./numbers-field.tsx";
import { counted, Hint, Problem, Table } from "./parts.tsx";
import { PixelGrid } from "./pixel-grid.tsx";

const SHAPES = {
  line: ["x0 y0 x1 y1", 0, 0, 40, 15],
  circle: ["r", 15],
  ellipse: ["rx ry", 20, 11],
} as const;
type Shape = keyof typeof SHAPES;

export function Race({ lab, desk }: InstrumentProps) {
  const { firmware } = useStore(desk);
  const [shape, setShape] = useState<Shape>("line");
  const [typed, setTyped] = useState<Partial<Record<Shape, number[]>>>({});
  const [softFloat, setSoftFloat] = useState(false);
  const [names, ...example] = SHAPES[shape];
  const numbers = typed[shape] ?? example;
  const { value: runners = [], error } = useInspection(
    lab,
    "race",
    [shape, numbers, softFloat, firmware],
    false,
  );
  const slowest = Math.max(...runners.map(({ cyclesPerPixel }) => cyclesPerPixel));
  const extent = runners.flatMap(({ pixels }) => pixels);

  return (
    <>
      <div class="row">
        <Segments
          label="Shape"
          value={shape}
          options={Object.keys(SHAPES).map((name) => [name, name])}
          onChange={(name) => setShape(name as Shape)}
        />
        <NumbersField
          key={shape}
          names={names}
          numbers={numbers}
          onChange={(next) => setTyped({ ...typed, [shape]: next })}
        />
        <Switch label="No floating-point unit" checked={softFloat} onChange={setSoftFloat} />
      </div>
      <Problem error={error} />
      <Table
        label="Results"
        columns={["Algorithm", "Cycles", "Pixels", "Differing", "Cycles a pixel", "Against the slowest"]}
      >
        {runners.map(({ algorithm, cycles, pixels, differing, cyclesPerPixel }) => (
          <tr key={algorithm}>
            {[
              algorithm,
              ...[cycles, pixels.length, differing.length, Math.round(cyclesPerPixel)].map(counted),
            ].map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
            <td>
              <div class="bar" style={{ width: `${(100 * cyclesPerPixel) / slowest}%` }} />
            </td>
          </tr>
        ))}
      </Table>
      <div class="runners">
        {runners.map(({ algorithm, pixels, differing }) => (
          <figure key={algorithm}>
            <PixelGrid
              label={`The pixels of ${algorithm}`}
              extent={extent}
              pixels={{ drawn: pixels, candidate: differing }}
            />
            <figcaption>{algorithm}</figcaption>
          </figure>
        ))}
      </div>
      <Hint>
        Cycles are counted on the display processor. Outlined pixels differ from the default algorithm's.
      </Hint>
    </>
  );
}
