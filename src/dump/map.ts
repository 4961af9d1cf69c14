/** `--map ROLE=SIGNAL,…`: the signals that the user names, in place of the guess. */
import { InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { MAX_PIN_BITS } from "./limits.ts";
import { type ColourPins, coloursOfBus, TINY_TAPEOUT_WIRES, tinyTapeoutPinout, wiresOf } from "./pinout.ts";
import { type DumpSignal, joined, listSignals, type Pin } from "./signals.ts";

const SINGLE_WIRES = ["hsync", "vsync", "blank", "enable", "clock"];
const ROLES = [...SINGLE_WIRES, "red", "green", "blue", "rgb", "tiny-tapeout"];
/** Given for `blank`, `enable` or `clock`, it turns the guess down. */
const NONE = "none";

export interface GivenPins extends ColourPins {
  readonly hsync?: Pin;
  readonly vsync?: Pin;
  readonly blank?: Pin | null;
  readonly enable?: Pin | null;
  readonly clock?: Pin | null;
}

/** `origin` is what the user calls the option. */
export function readMap(text: string, signals: readonly DumpSignal[], origin: string): GivenPins {
  const reader = new MapReader(signals, origin);
  const entries = text.split(",").map((entry) => entry.trim());
  return Object.assign({}, ...entries.filter(Boolean).map((entry) => reader.read(entry)));
}

class MapReader {
  constructor(
    private readonly signals: readonly DumpSignal[],
    private readonly origin: string,
  ) {}

  read(entry: string): GivenPins {
    const [, written, name] = /^([^=]*?)\s*(?:=\s*(.*))?$/s.exec(entry) ?? [];
    const role = written.toLowerCase();
    if (!ROLES.includes(role))
      this.refuse(
        `unknown role ${quoted(written)}${suggest(role, ROLES, ".")} There are ${ROLES.join(", ")}`,
      );
    if (role === "tiny-tapeout") return this.tinyTapeout(name);
    if (!name) this.refuse(`write ROLE=SIGNAL, as in ${role}=bench.${role}`);
    if (name === NONE && ["blank", "enable", "clock"].includes(role)) return { [role]: null };

    const wires = this.wiresNamed(name);
    const pin = this.pinNamed(name);
    if (SINGLE_WIRES.includes(role) && wires.length > 1)
      this.refuse(
        `${role} is one wire, but ${quoted(name)} has ${wires.length}; name one, as in ${wires[0].path}`,
      );
    if (role !== "rgb") return { [role]: pin };
    const bus = this.find(name);
    return (
      coloursOfBus(
        pin,
        (from, count) => bus?.slice(from, count) ?? joined(wires.slice(from, from + count)),
      ) ??
      this.refuse(
        `${wires.length} bits do not part into three colours; give each its own, as in red=${name}[1:0]`,
      )
    );
  }

  /** A logic analyser's eight channels are taken as bits 0 to 7. */
  private tinyTapeout(name: string | undefined): GivenPins {
    const isAnalyser = !name && !this.find("uo_out") && this.signals.every(({ width }) => width === 1);
    const buses = this.signals.filter(({ width }) => width === TINY_TAPEOUT_WIRES);
    const usual = this.find("uo_out") || buses.length !== 1 ? "uo_out" : buses[0].path;
    const wires = isAnalyser ? this.signals.toReversed() : this.wiresNamed(name ?? usual);
    if (wires.length !== TINY_TAPEOUT_WIRES)
      this.refuse(
        `Tiny Tapeout has ${TINY_TAPEOUT_WIRES} output pins, not ${wires.length}; name them, as in tiny-tapeout=uo_out`,
      );
    return tinyTapeoutPinout(wires);
  }

  private pinNamed(name: string): Pin {
    const pin = joined(this.partsNamed(name).map(({ signal, from, count }) => signal.slice(from, count)));
    if (pin.bits.length > MAX_PIN_BITS) this.refuseWidth(name);
    return pin;
  }

  private wiresNamed(name: string): Pin[] {
    return this.partsNamed(name).flatMap(({ signal, from, count }) =>
      wiresOf(signal).slice(from, from + count),
    );
  }

  /** `r`, `uo_out[7]`, `rgb[11:8]`, or several joined with `+`, the highest first. */
  private partsNamed(name: string) {
    return (this.find(name) ? [name] : name.split(/\s*\+\s*/)).map((part) => {
      const [, stem = part, left, right = left] = this.find(part)
        ? []
        : (/^(.+?) ?\[(\d+)(?::(\d+))?\]$/.exec(part) ?? []);
      const signal = this.find(stem) ?? this.refuseName(stem);
      if (signal.width > MAX_PIN_BITS) this.refuseWidth(stem);
      if (left === undefined) return { signal, from: 0, count: signal.width };
      const { indices } = signal;
      const [from, to] = [left, right].map((index) => indices.indexOf(Number(index)));
      if (from < 0 || to < from)
        this.refuse(`${quoted(part)} is not a part of ${signal.path}[${indices[0]}:${indices.at(-1)}]`);
      return { signal, from, count: to - from + 1 };
    });
  }

  /** By its path, or the end of it. Of several, the outermost; and in another case only if there is none in this. */
  private find(name: string): DumpSignal | undefined {
    const wanted = `.${name.replace(/^\//, "").replaceAll("/", ".")}`;
    const outermost = (spell: (text: string) => string) =>
      this.signals
        .filter(({ path }) => spell(`.${path.replaceAll("/", ".")}`).endsWith(spell(wanted)))
        .sort((a, b) => a.depth - b.depth)[0];
    return outermost((text) => text) ?? outermost((text) => text.toLowerCase());
  }

  private refuseName(name: string): never {
    const known = this.signals.map((signal) => (name.includes(".") ? signal.path : signal.name));
    this.refuse(
      `there is no signal ${quoted(name)}${suggest(name, known, ".")} ${listSignals(this.signals)}`,
    );
  }

  private refuseWidth(name: string): never {
    this.refuse(`${quoted(name)} is wider than the limit of ${MAX_PIN_BITS} bits for sync or colour`);
  }

  private refuse(message: string): never {
    throw new InputError(message, this.origin);
  }
}
