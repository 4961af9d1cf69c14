import { fingerprint } from "virtual:firmware";
import { version } from "../../package.json";
import type { Setup } from "../setup/setup.ts";
import { type RunPlan, TRACE_FORMAT, TRACE_VERSION, type TraceHeader, type Writer } from "./format.ts";

export const THIS_WRITER: Writer = { release: version, firmware: fingerprint };

export function traceHeader(
  { profile, mode, phosphor, persistenceNs, source }: Setup,
  run: RunPlan,
): TraceHeader {
  const depth = profile.frameBuffer?.depth;
  const machine = {
    name: profile.name,
    mode,
    depth,
    phosphor: phosphor?.name,
    persistenceNs,
    ...(source && { source }),
    profile,
  };
  return { format: TRACE_FORMAT, version: TRACE_VERSION, ...THIS_WRITER, machine, run };
}
