export type { Bus } from "./bus.ts";
export { Core, type CoreCounters, type CoreSnapshot } from "./core.ts";
export { type CycleCosts, DEFAULT_CYCLE_COSTS } from "./cycle-costs.ts";
export { describeFault, type Fault } from "./fault.ts";
export { type LinuxCallHost, serveLinuxCall } from "./linux-calls.ts";
export { Memory } from "./memory.ts";
