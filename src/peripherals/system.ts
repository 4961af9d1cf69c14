/** The registers by which either processor stops the machine, warns its user, and learns what it is fitted with. */
import type { Profile } from "../../devices/profiles/schema.ts";
import { Register } from "../bus/memory-map.ts";
import { bits, type RegisterSet } from "../bus/register-set.ts";
import type { Processor } from "../processor/processor.ts";

export function systemRegisters(
  processor: Processor,
  { frameBuffer, displayProcessor, vectorGenerator, tube }: Profile,
  warn: (message: string) => void,
): RegisterSet {
  const refreshedVectors = vectorGenerator && !tube?.storage;
  const features = bits(
    ...[frameBuffer, displayProcessor, refreshedVectors, tube?.storage, tube?.penetration].map(Boolean),
  );
  return {
    [Register.SYSTEM_ABORT]: { write: (address) => processor.abort(address) },
    [Register.SYSTEM_WARN]: { write: (address) => warn(processor.textAt(address)) },
    [Register.SYSTEM_FEATURES]: { read: () => features },
  };
}
