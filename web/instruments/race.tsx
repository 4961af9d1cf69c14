import { useRef } from "preact/hooks";
import { useInspection, useStore } from "../control/hooks.ts";
import { Segments, Switch } from "../panels/controls.tsx";
import { type Exercises, exercises } from "./exercises.ts";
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
  const { shape, numbers, softFloat } = useStore(exercises).race;
  const change = (changes: Partial<Exercises["race"]>) =>
    exercises.update({ race: { ...exercises.value.race, ...changes } });
  const lastNumbers = useRef(new Map<Shape, readonly number[]>()).current;
  const choose = (next: Shape) => {
    const [, ...example] = SHAPES[next];
    lastNumbers.set(shape, numbers);
    change({ shape: next, numbers: lastNumbers.get(next) ?? example });
  };
  const [names] = SHAPES[shape];
  const { value: runners = [], error } = useInspection(
    lab,
    "race",
    [shape, [...numbers], softFloat, firmware],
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
          onChange={(name) => choose(name as Shape)}
        />
        <NumbersField
          key={shape}
          names={names}
          numbers={numbers}
          onChange={(next) => change({ numbers: next })}
        />
        <Switch
          label="No floating-point unit"
          checked={softFloat}
          onChange={(isOn) => change({ softFloat: isOn })}
        />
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
