/**
 * Value Change Dump (IEEE 1364), to the nanosecond. A bus is written as single wires, `x[0]` and so on:
 * GTKWave gathers those up again, and sigrok stops reading at a value of several bits.
 */
import { followSignals, SIGNAL_BITS, type Signal, type SignalSource } from "./signals.ts";

/** Times are fractions, so a whole nanosecond can come out a hair under. */
const ROUNDING_NS = 1e-3;

/** Writes a source's signals from now on, line by line. Returns the way to end the file. */
export function recordVcd(
  source: SignalSource,
  signals: readonly Signal[],
  write: (line: string) => void,
): () => void {
  write("$version Flyback $end");
  write("$timescale 1 ns $end");
  write("$scope module flyback $end");
  let nextCode = "A".charCodeAt(0);
  const declare = (type: string, name: string) => {
    const code = String.fromCharCode(nextCode++);
    write(`$var ${type} ${code} ${name} $end`);
    return code;
  };
  const codes = new Map(
    signals.map((signal) => {
      const length = SIGNAL_BITS[signal];
      if (length <= 1) return [signal, [declare(length ? "wire 1" : "real 64", signal)]];
      return [
        signal,
        Array.from({ length }, (_, i) => declare("wire 1", `${signal}[${length - 1 - i}]`)).reverse(),
      ];
    }),
  );
  write("$upscope $end");
  write("$enddefinitions $end");

  // Of several changes to a signal in one nanosecond, only the last is written.
  let nowNs = source.timeNs;
  let stampedNs = -1;
  const changes = new Map<Signal, number>();
  const written = new Map<Signal, number>();
  const stamp = () => {
    if (stampedNs < nowNs) write(`#${nowNs}`);
    stampedNs = nowNs;
  };
  const moveTo = (timeNs: number) => {
    for (const [signal, value] of changes) {
      const before = written.get(signal);
      if (value === before) continue;
      stamp();
      written.set(signal, value);
      codes.get(signal)?.forEach((code, bit) => {
        if (SIGNAL_BITS[signal] === 0) write(`r${value} ${code}`);
        else if (before === undefined || ((before ^ value) >> bit) & 1) write(`${(value >> bit) & 1}${code}`);
      });
    }
    changes.clear();
    nowNs = timeNs;
  };

  const finish = followSignals(source, signals, (exactNs, signal, value) => {
    const timeNs = Math.floor(exactNs + ROUNDING_NS);
    if (timeNs > nowNs) moveTo(timeNs);
    changes.set(signal, value);
  });
  return () => {
    finish();
    moveTo(source.timeNs);
    stamp();
  };
}
