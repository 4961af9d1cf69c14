/**
 * Finds the monitor's pins among a dump's signals. What the user names is taken as it is. For the rest, names give a
 * first guess, with which the dump is read; how the signals behaved meanwhile then confirms it or gives a better one.
 */
import { Audition, EDGES_KEPT, EDGES_OF_FRAMES } from "./activity.ts";
import {
  bestWire,
  coloursBeside,
  EDGES_OF_LIFE,
  misfitAsHSync,
  misfitAsVSync,
  strangersAmong,
} from "./behaviour.ts";
import { type Candidate, type Candidates, candidatesAmong, type WireCandidate } from "./candidates.ts";
import { integersAmong, inviteIntegers, withIntegersCut } from "./integer-colours.ts";
import type { GivenPins } from "./map.ts";
import { soundsActiveLow } from "./names.ts";
import {
  type Blanking,
  type ColourPins,
  colourPinsOf,
  type Pinout,
  tinyTapeoutPinout,
  wiresOf,
} from "./pinout.ts";
import { type DumpSignal, type Pin, shareWires } from "./signals.ts";

/** Enough to lose to the same name two scopes further in, but not to `hsync_next`. */
const COST_OF_A_DEAD_SYNC = 4;
/** A picture may be one colour all over, so this only decides within a scope, where the other is likely a constant. */
const COST_OF_A_STILL_COLOUR = 2;
const COST_OF_AN_UNKNOWN_COLOUR = 5;

export interface Choice {
  /** Absent if either sync was not found. */
  readonly pinout?: Pinout;
  /** What the user should know of it. */
  readonly doubts: readonly string[];
}

export class PinFinder {
  readonly audition: Audition;
  private readonly candidates: Candidates;
  private readonly tinyTapeout: Pinout | undefined;
  private readonly strangers: readonly DumpSignal[];
  private hasHeard = false;
  private doubts: string[] = [];

  constructor(
    signals: readonly DumpSignal[],
    channels: number,
    private readonly given: GivenPins,
  ) {
    this.candidates = candidatesAmong(signals);
    const { hsync, vsync, blanking, clock, colours, tinyTapeout } = this.candidates;
    this.tinyTapeout = tinyTapeout && tinyTapeoutPinout(wiresOf(tinyTapeout));
    const hasSyncs = (given.hsync ?? hsync[0]) && (given.vsync ?? vsync[0]);
    const hasColours =
      colours.some(({ pins }) => integersAmong(pins).length === 0) || colourPinsOf(given).length > 0;
    this.strangers = tinyTapeout || (hasSyncs && hasColours) ? [] : strangersAmong(signals);

    this.audition = new Audition(channels);
    const invite = (pins: readonly (Pin | null | undefined)[], edges: number) => {
      for (const pin of pins) if (pin) this.audition.invite(pin, edges);
    };
    invite(
      [...hsync, ...vsync, ...blanking].map(({ pin }) => pin),
      EDGES_OF_FRAMES,
    );
    invite([given.hsync, given.vsync, given.blank, given.enable, ...this.strangers], EDGES_OF_FRAMES);
    invite([this.tinyTapeout?.hsync, this.tinyTapeout?.vsync], EDGES_OF_FRAMES);
    invite([given.clock, ...clock.map(({ pin }) => pin)], EDGES_KEPT);
    invite(
      colours.flatMap(({ pins }) => colourPinsOf(pins)),
      EDGES_OF_LIFE,
    );
    for (const pins of [given, ...colours.map(({ pins }) => pins)]) inviteIntegers(pins, this.audition);
  }

  /** By names alone. */
  guess(): Pinout | undefined {
    return this.findPinout();
  }

  /** Once the audition has followed the dump for some frames, or to its end. */
  decide(): Choice {
    this.hasHeard = true;
    this.doubts = [];
    return { pinout: this.findPinout(), doubts: this.doubts };
  }

  /** The periods of the clocks that ticked steadily. */
  clocksNs(): number[] {
    const { clock } = this.given;
    const pins = clock === undefined ? this.candidates.clock.map(({ pin }) => pin) : clock ? [clock] : [];
    return pins.flatMap((pin) => {
      const { periodNs, edges } = this.audition.of(pin);
      return periodNs && edges >= EDGES_KEPT ? [periodNs] : [];
    });
  }

  private findPinout(): Pinout | undefined {
    const { given, candidates, audition } = this;
    const board = this.isTinyTapeout() ? this.tinyTapeout : undefined;
    const hsync = given.hsync ?? board?.hsync ?? this.findSync(candidates.hsync, undefined, misfitAsHSync);
    if (!hsync) return undefined;
    const leader = candidates.hsync.find(({ pin }) => pin.path === hsync.path);
    const vsync =
      given.vsync ??
      board?.vsync ??
      this.findSync(candidates.vsync, leader, (activity) => misfitAsVSync(activity, audition.of(hsync)));
    if (!vsync) return undefined;

    const blanking = this.findBlanking(hsync, vsync, leader);
    const named = colourPinsOf(given).length;
    const guessed = named === 3 ? {} : (board ?? this.findColours(hsync, vsync, blanking, leader));
    // A signal that the user has given one colour is not guessed for another.
    const unlessGiven = (pin?: Pin) =>
      pin && colourPinsOf(given).some((one) => shareWires(one, pin)) ? undefined : pin;
    const {
      red = unlessGiven(guessed.red),
      green = unlessGiven(guessed.green),
      blue = unlessGiven(guessed.blue),
    } = given;
    const isColour =
      blanking && colourPinsOf({ red, green, blue }).some((pin) => shareWires(pin, blanking.pin));
    if (integersAmong({ red, green, blue }).length > 0)
      this.doubts.push(
        "a dump does not give the range of a colour that is an integer, so it is taken from the largest value; to set it, name the bits, as in red[3:0]",
      );
    const colours = withIntegersCut({ red, green, blue }, audition);
    return { hsync, vsync, ...colours, blanking: isColour ? undefined : blanking };
  }

  /** Those are the chip's pins, so they come before any name inside it, unless they are put to another use. */
  private isTinyTapeout(): boolean {
    const { tinyTapeout, audition, candidates, given } = this;
    if (!tinyTapeout || given.hsync) return false;
    if (!this.hasHeard || candidates.hsync.length === 0) return true;
    const edgesOf = (pin: Pin) => audition.of(pin).edges;
    const actsAs = (pin: Pin, named: readonly WireCandidate[]) =>
      named.some((one) => Math.abs(edgesOf(one.pin) - edgesOf(pin)) <= 2);
    return actsAs(tinyTapeout.hsync, candidates.hsync) && actsAs(tinyTapeout.vsync, candidates.vsync);
  }

  private findSync(
    named: readonly WireCandidate[],
    leader: Candidate | undefined,
    misfit: Parameters<typeof bestWire>[2],
  ): Pin | undefined {
    if (named.length === 0) {
      const wire = bestWire(this.strangers, this.audition, misfit);
      if (wire)
        this.doubts.push(`${wire.path} is taken for a sync by its pulses alone, since no name says so`);
      return wire;
    }
    const isDead = ({ pin }: WireCandidate) => this.hasHeard && this.audition.of(pin).edges < 2;
    const byName = best(named, leader, () => 0);
    const taken = best(named, leader, (one) => (isDead(one) ? COST_OF_A_DEAD_SYNC : 0));
    if (taken !== byName)
      this.doubts.push(
        `${byName.pin.path} never pulses, so ${taken.pin.path} is taken; if the first is the pin, is it connected?`,
      );
    return taken.pin;
  }

  private findColours(hsync: Pin, vsync: Pin, blanking?: Blanking, leader?: Candidate): ColourPins {
    const { candidates, audition } = this;
    const wiresIn = (pins: ColourPins) => colourPinsOf(pins).flatMap((pin) => audition.ofEachWire(pin));
    const isAlive = (pins: ColourPins) => !this.hasHeard || wiresIn(pins).some(({ edges }) => edges > 0);
    // Some simulators dump a parameter as a wire of an integer's width.
    const named = candidates.colours.filter(({ pins }) => isAlive(pins) || integersAmong(pins).length === 0);
    if (named.length === 0) {
      const others = blanking ? [blanking.pin] : [];
      const beside = coloursBeside(hsync, vsync, others, this.strangers, audition);
      if (beside)
        this.doubts.push("no name says which signals are the colours, so they are taken in their order");
      return beside ?? {};
    }
    return best(named, leader, ({ pins }) => {
      if (isAlive(pins)) return 0;
      return wiresIn(pins).some(({ isEverKnown }) => isEverKnown)
        ? COST_OF_A_STILL_COLOUR
        : COST_OF_AN_UNKNOWN_COLOUR;
    }).pins;
  }

  private findBlanking(hsync: Pin, vsync: Pin, leader: Candidate | undefined): Blanking | undefined {
    const { blank, enable } = this.given;
    const lineNs = this.audition.of(hsync).periodNs ?? Infinity;
    /** Vertical blanking is the one time that such a wire rests for more than a line. */
    const restingLevels = (pin: Pin) =>
      [0, 1].filter((level) => this.audition.of(pin).longestNs[level] > 1.5 * lineNs);
    const blankingOf = (pin: Pin, isBlank: boolean, origin: Blanking["origin"]): Blanking => {
      const resting = restingLevels(pin);
      const isHighInPicture =
        resting.length === 1 ? resting[0] === 0 : !isBlank || soundsActiveLow(leafOf(pin));
      return { pin, isHighInPicture, origin, isAtDac: isBlank && isHighInPicture && origin === "pins" };
    };
    if (blank) return { ...blankingOf(blank, true, "given"), isAtDac: true };
    if (enable) return blankingOf(enable, false, "given");
    if (blank === null || enable === null) return undefined;

    const hasSeenFrame = this.audition.of(vsync).edges > EDGES_OF_LIFE - 1;
    const fitting = this.candidates.blanking.filter(({ pin }) => {
      if (!this.hasHeard) return true;
      const { edges, periodNs = 0 } = this.audition.of(pin);
      const isOnceALine =
        edges >= EDGES_OF_LIFE && (Math.abs(periodNs / lineNs - 1) < 0.02 || edges < EDGES_KEPT);
      return isOnceALine && (hasSeenFrame ? restingLevels(pin).length === 1 : restingLevels(pin).length < 2);
    });
    if (fitting.length === 0) return undefined;
    const { pin, role, scope } = best(fitting, leader, ({ role }) => (role === "blank" ? 0 : 0.25));
    return blankingOf(pin, role === "blank", scope === leader?.scope ? "pins" : "inside");
  }
}

const leafOf = ({ path }: Pin) => path.slice(path.lastIndexOf(".") + 1);

/** Signals that belong with horizontal sync, the `leader`, tend to share its scope and the rest of its name. */
function best<One extends Candidate>(
  candidates: readonly One[],
  leader: Candidate | undefined,
  costOf: (one: One) => number,
): One {
  const scoreOf = (one: One) =>
    one.score +
    Number(one.scope === leader?.scope) +
    0.4 * Number(one.pattern === leader?.pattern) -
    costOf(one);
  return candidates.reduce((leading, one) => (scoreOf(one) > scoreOf(leading) ? one : leading));
}
