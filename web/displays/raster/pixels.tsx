import { useState } from "preact/hooks";
import { hexDigits } from "../../../src/base/hex.ts";
import { useInspection, useIsBlur, useLatest, useStore } from "../../control/hooks.ts";
import type { InstrumentProps } from "../../instruments/names.ts";
import { counted, Figure, PickFields } from "../../instruments/parts.tsx";
import { Select } from "../../panels/controls.tsx";
import type { Spot } from "../../worker/protocol.ts";

const [LEFT, TOP, CELL] = [40, 20, 44];

export function Pixels({ lab }: InstrumentProps) {
  const readout = useLatest(lab)?.readout;
  const isBlur = useIsBlur(lab);
  const { picked } = useStore(lab.view);
  const [shown, setShown] = useState("values");
  const middle = readout && { x: readout.size.width >> 1, y: readout.size.height >> 2 };
  const { value: zoom } = useInspection(
    lab,
    "pixelsAround",
    readout && [picked ?? (isBlur ? middle : undefined)],
  );
  if (!zoom) return null;

  const { columns, rows, depth, focus, stride, start, width, height, pageBytes } = zoom;
  const plane = Number(shown) < depth ? Number(shown) : undefined;
  const addressOf = (rowAddress: number, x: number) => rowAddress + ((x * depth) >> 3);
  const boxOf = ({ x, y }: Spot) => ({
    x: LEFT + (x - columns[0]) * CELL,
    y: TOP + (y - rows[0].y) * CELL,
    width: CELL,
    height: CELL,
  });
  const isInView = ({ x, y }: Spot) => columns.includes(x) && rows.some((row) => row.y === y);
  const outlines = {
    picked: picked && focus,
    fetched: isBlur ? undefined : zoom.fetched,
    written: zoom.written,
  };
  const value = rows.find(({ y }) => y === focus.y)?.cells.find(({ x }) => x === focus.x)?.value ?? 0;
  const at = (spot: Spot | undefined) => (spot ? ` (${spot.x}, ${spot.y})` : "");

  return (
    <>
      <div class="row spread">
        <PickFields lab={lab} prompt="Click the glass, or give a pixel" />
        <Select
          label="Shown in each pixel"
          isBare
          value={shown}
          options={[
            ["values", "Values"],
            ["addresses", "Addresses"],
            ...Array.from({ length: depth }, (_, bit) => [`${bit}`, `Bit plane ${bit}`] as const),
          ]}
          onChange={setShown}
        />
      </div>
      <Figure label="A close-up of the frame buffer" width={LEFT + 16 * CELL + 2} height={TOP + 9 * CELL + 2}>
        {columns.map((x) => (
          <text key={x} x={boxOf({ x, y: 0 }).x + CELL / 2} y={13} text-anchor="middle">
            {x}
          </text>
        ))}
        {rows.map(({ y, address, cells }) => (
          <g key={y}>
            <text x={LEFT - 5} y={boxOf({ x: 0, y }).y + 26} text-anchor="end">
              {y}
            </text>
            {cells.map(({ x, value, colour }) => {
              const box = boxOf({ x, y });
              const bit = (value >> (plane ?? 0)) & 1;
              const fill = plane === undefined ? colour : bit * 0xffffff;
              const isBright = 0.3 * (fill >> 16) + 0.6 * ((fill >> 8) & 255) + 0.1 * (fill & 255) > 120;
              const text =
                plane !== undefined
                  ? `${bit}`
                  : shown === "addresses"
                    ? hexDigits(addressOf(address, x), 1)
                    : depth === 24
                      ? hexDigits(value, 6)
                      : `${value}`;
              return (
                <g
                  key={x}
                  class={`cell ${isBright ? "bright" : ""} ${text.length > 4 ? "long" : ""}`}
                  data-pixel={`${x},${y}`}
                >
                  <rect {...box} fill={`#${hexDigits(fill, 6)}`} />
                  <text x={box.x + CELL / 2} y={box.y + 26}>
                    {text}
                  </text>
                </g>
              );
            })}
          </g>
        ))}
        {Object.entries(outlines).map(
          ([kind, spot]) =>
            spot && isInView(spot) && <rect key={kind} class={`outline ${kind}`} {...boxOf(spot)} />,
        )}
      </Figure>
      <ul class="legend">
        <li class="picked">picked{at(picked)}</li>
        <li class="fetched">being fetched{at(outlines.fetched)}</li>
        <li class="written">last written{at(zoom.written)}</li>
      </ul>
      <p class="finding">
        Pixel{at(focus)} is at {start} + {focus.y} × {stride} + {focus.x} × {depth} ÷ 8 = byte{" "}
        {counted(addressOf(start + focus.y * stride, focus.x))}, and holds {value} ={" "}
        {value.toString(2).padStart(depth, "0")}₂.
      </p>
      <p class="finding">
        A page is {width} × {height} × {depth} bit{depth > 1 && "s"} ÷ 8 = {counted(pageBytes)} bytes
        {8 * stride > width * depth && ", with each row a whole number of bytes"}.
      </p>
    </>
  );
}
