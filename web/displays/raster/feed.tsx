/** One pixel's way to the glass: its cell of the frame buffer, its entry in the lookup table, and the guns. */
import { hexDigits } from "../../../src/base/hex.ts";
import type { RasterReadout } from "../../../src/displays/raster/raster-inspector.ts";
import type { FetchedCells, Readout } from "../../worker/protocol.ts";

const ENTRIES_ACROSS = 64;
const GUNS = ["red", "green", "blue"];

export function Feed({ readout }: { readout: Readout<RasterReadout> }) {
  const { cells, beam, profile } = readout;
  const cell = cells?.row.find(({ x }) => x === cells.fetchedX);
  const hasThreeGuns = profile.tube?.mask !== undefined && beam?.currents.length === 3;
  return (
    <>
      {cells && <FrameBuffer cells={cells} />}
      {cells?.lookupTable && <LookupTable colours={cells.lookupTable} entry={cell?.value} />}
      {beam && (
        <div class="stop guns">
          <p>
            {cells && "→ "}
            {hasThreeGuns ? "Guns" : "Gun"} <span>current</span>
          </p>
          {(hasThreeGuns ? GUNS : ["beam"]).map((name, gun) => (
            <span
              key={name}
              class={`gun ${name}-gun`}
              style={{ "--current": Math.min(1, beam.currents[gun]) }}
            >
              {name} {Math.round(100 * beam.currents[gun])} %
            </span>
          ))}
        </div>
      )}
    </>
  );
}

function FrameBuffer({ cells: { row, fetchedX, address, depth } }: { cells: FetchedCells }) {
  return (
    <div class="stop">
      <p>
        Frame buffer{" "}
        <span data-readout="fetched">
          {fetchedX === undefined ? "nothing is fetched in blanking" : `byte ${address.toLocaleString("en")}`}
        </span>
      </p>
      <ol class={depth === 24 ? "cells long" : "cells"}>
        {row.map(({ x, value, colour }) => (
          <li key={x} aria-current={x === fetchedX} style={{ borderBottomColor: cssColour(colour) }}>
            {depth === 24 ? hexDigits(value, 6) : value}
          </li>
        ))}
      </ol>
    </div>
  );
}

function LookupTable({ colours, entry }: { colours: readonly number[]; entry: number | undefined }) {
  const across = Math.min(ENTRIES_ACROSS, colours.length);
  const down = colours.length / across;
  const rows = Array.from({ length: down }, (_, row) => {
    const stops = colours
      .slice(row * across, (row + 1) * across)
      .map((colour, i) => `${cssColour(colour)} 0 ${(100 * (i + 1)) / across}%`);
    return `linear-gradient(to right, ${stops.join()}) 0 ${(100 * row) / Math.max(1, down - 1)}% / 100% ${100 / down}% no-repeat`;
  });
  return (
    <div class="stop">
      <p>
        → Lookup table{" "}
        <span data-readout="entry">
          {entry !== undefined && `entry ${entry} holds ${cssColour(colours[entry])}`}
        </span>
      </p>
      <div class="entries" style={{ background: rows.join() }}>
        {entry !== undefined && (
          <span
            class="entry"
            style={{
              left: `${(100 * ((entry % across) + 0.5)) / across}%`,
              top: `${(100 * (Math.floor(entry / across) + 0.5)) / down}%`,
              background: cssColour(colours[entry]),
            }}
          />
        )}
      </div>
    </div>
  );
}

function cssColour(colour: number): string {
  return `#${hexDigits(colour, 6)}`;
}
