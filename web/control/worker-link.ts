import { proxy, type Remote, wrap } from "comlink";
import type { Emulator } from "../worker/emulator.ts";
import type { ReportListener } from "../worker/protocol.ts";

/** A worker that keeps dying is left dead. */
const MOST_DEATHS_A_MINUTE = 4;

export function startWorker(name: string): Worker {
  return new Worker(
    new URL("../worker/main.ts", import.meta.url),
    /* @vite-ignore */ { type: "module", name },
  );
}

/** Keeps a worker alive: when one dies, another is started. */
export class WorkerLink {
  emulator: Remote<Emulator>;
  private deathsMs: number[] = [];

  constructor(
    private readonly onReport: ReportListener,
    private readonly onDeath: (isReplaced: boolean) => void,
  ) {
    this.emulator = this.start();
  }

  private start(): Remote<Emulator> {
    const name = `flyback-${Math.random()}`;
    const worker = startWorker(name);
    const emulator = wrap<Emulator>(worker);
    const bury = () => {
      if (emulator !== this.emulator) return;
      worker.terminate();
      this.deathsMs = [...this.deathsMs.filter((atMs) => atMs > Date.now() - 60_000), Date.now()];
      const isReplaced = this.deathsMs.length <= MOST_DEATHS_A_MINUTE;
      if (isReplaced) this.emulator = this.start();
      this.onDeath(isReplaced);
    };
    worker.addEventListener("error", bury);
    worker.addEventListener("message", ({ data }) => data?.holdsLock && navigator.locks.request(name, bury));
    emulator.connect(proxy(this.onReport));
    return emulator;
  }
}
