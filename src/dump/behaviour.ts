/** Knowing a signal by what it does: to check a name, or where names say nothing, as a logic analyser's D0 to D7 do. */
import type { Activity, Audition } from "./activity.ts";
import { type ColourPins, TINY_TAPEOUT_WIRES, tinyTapeoutPinout, wiresOf } from "./pinout.ts";
import { type DumpSignal, type Pin, shareWires } from "./signals.ts";

const MOST_WIRES = 512;
const WIDEST_BUS = 16;
/** With less to go by, any counter in a processor's dump might pass for sync. */
const EDGES_OF_MANY_LINES = 100;
const LEAST_LINES_OF_A_FRAME = 20;
/** Reset has fewer. */
export const EDGES_OF_LIFE = 4;

/** The outermost signals, which are listened to where no name helps. */
export function strangersAmong(signals: readonly DumpSignal[]): DumpSignal[] {
  let wires = 0;
  return signals
    .filter(({ width }) => width <= WIDEST_BUS)
    .sort((a, b) => a.depth - b.depth)
    .filter(({ width }) => {
      wires += width;
      return wires <= MOST_WIRES;
    });
}

/** How unlike horizontal sync a wire is: a steady pulse of about a tenth of its period, which never pauses. */
export function misfitAsHSync({ edges, periodNs, pulseNs, longestNs }: Activity): number {
  if (edges < EDGES_OF_MANY_LINES || !periodNs || !pulseNs || Math.max(...longestNs) > 1.5 * periodNs)
    return Infinity;
  const part = pulseNs / periodNs;
  return part > 0.015 && part < 0.19 ? Math.abs(Math.log(part / 0.1)) : Infinity;
}

/** Likewise: a pulse of a few whole or half lines, which comes once in many. */
export function misfitAsVSync({ edges, pulseNs, periodNs }: Activity, line: Activity): number {
  const lineNs = line.periodNs;
  if (!pulseNs || !lineNs || edges > 2 + line.edges / 20) return Infinity;
  const lines = pulseNs / lineNs;
  const isWhole = Math.abs(2 * lines - Math.round(2 * lines)) < 0.1;
  const isRare = periodNs
    ? periodNs > Math.max(10 * pulseNs, LEAST_LINES_OF_A_FRAME * lineNs)
    : line.edges > 2 * EDGES_OF_MANY_LINES * edges;
  return lines > 0.9 && lines < 13 && isWhole && isRare ? Math.abs(Math.log(lines / 3)) : Infinity;
}

/** The wire that is least unlike what is sought, if any is like it at all. */
export function bestWire(
  signals: readonly DumpSignal[],
  audition: Audition,
  misfit: (activity: Activity) => number,
): Pin | undefined {
  // A counter's bit may pulse as a sync does, so a wire of its own comes first.
  const ranked = signals.flatMap((signal) =>
    wiresOf(signal).map((pin) => ({
      pin,
      cost: misfit(audition.of(pin)) + signal.depth + (signal.width > 1 ? 1 : 0),
    })),
  );
  return ranked.filter(({ cost }) => Number.isFinite(cost)).sort((a, b) => a.cost - b.cost)[0]?.pin;
}

/** What lies beside sync, if it has one of the usual shapes: Tiny Tapeout's eight wires, three signals, or one wire. */
export function coloursBeside(
  hsync: Pin,
  vsync: Pin,
  others: readonly Pin[],
  signals: readonly DumpSignal[],
  audition: Audition,
): ColourPins | undefined {
  const home = signals.find((signal) => shareWires(signal, hsync));
  if (!home) return undefined;
  const neighbours = signals.filter(({ scope }) => scope === home.scope);
  const wires = home.width > 1 ? wiresOf(home) : neighbours.toReversed();
  if (wires.length === TINY_TAPEOUT_WIRES && wires.every(({ bits }) => bits.length === 1)) {
    const { red, green, blue, ...syncs } = tinyTapeoutPinout(wires);
    if (shareWires(syncs.hsync, hsync) && shareWires(syncs.vsync, vsync)) return { red, green, blue };
  }

  // A colour rests during vertical blanking, as a clock and a dot counter do not, and changes oftener than a line counter.
  const lineNs = audition.of(hsync).periodNs ?? Infinity;
  const rests = ({ edges, longestNs }: Activity) => edges < EDGES_OF_LIFE || longestNs[0] > 2 * lineNs;
  const isColour = (signal: DumpSignal) => {
    const activities = audition.ofEachWire(signal);
    const isTaken = [hsync, vsync, ...others].some((pin) => shareWires(pin, signal));
    const isBriefly = ({ edges, longestNs }: Activity) => edges >= EDGES_OF_LIFE && longestNs[1] < lineNs;
    return !isTaken && activities.some(isBriefly) && activities.every((one) => rests(one) || one.isHeardOut);
  };
  const found = neighbours.filter((signal) => isColour(signal) && !isClock(audition.of(signal), lineNs));
  const [red, green = red, blue = red] = found;
  return found.length === 3 || (found.length === 1 && red.width === 1) ? { red, green, blue } : undefined;
}

function isClock({ periodNs, longestNs }: Activity, lineNs: number): boolean {
  return periodNs !== undefined && Math.max(...longestNs) < Math.min(periodNs, lineNs / 100);
}
