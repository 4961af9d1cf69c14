import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { kernels } from "./devices/kernels/build.ts";
import { firmware } from "./firmware/build.ts";
import { firstProgram } from "./web/first-program/build.ts";

/** Vitest leaves a core free, which on two is half of them. */
const ON_EVERY_CORE = { maxWorkers: availableParallelism() };

/** Loading the emulator afresh for each file, and warming it up, would take longer than most of the tests. */
const SHARING_MODULES = { ...ON_EVERY_CORE, isolate: false };

/** These run against the wall clock on a busy host, so one that fails gets a second try. */
const IN_A_BROWSER = { ...ON_EVERY_CORE, retry: 1, globalSetup: "test/support/find-chromium.ts" };

const project = (name: string, folders: string, options: object) => ({
  extends: true as const,
  test: { name, include: [`test/${folders}/**/*.test.ts`], ...options },
});

export default defineConfig({
  plugins: [firmware(), kernels(), firstProgram()],
  test: {
    testTimeout: 180_000,
    hookTimeout: 180_000,
    tags: [{ name: "slow", description: "Left out of `npm test`, and run with the peers." }],
    // The built library is loaded by Node itself, as it is where the package has been installed.
    server: { deps: { external: [/\/dist\/lib\//] } },
    projects: [
      project("unit", "{unit,property}", SHARING_MODULES),
      project("cli", "{cli,fixtures}", ON_EVERY_CORE),
      project("browser", "browser", IN_A_BROWSER),
      project("thorough", "property", { ...ON_EVERY_CORE, env: { FLYBACK_EFFORT: "3" } }),
      project("peers", "peers", ON_EVERY_CORE),
    ],
  },
});
