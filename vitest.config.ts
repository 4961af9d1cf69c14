import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { kernels } from "./devices/kernels/build.ts";
import { firmware } from "./firmware/build.ts";
import { firstProgram } from "./web/first-program/build.ts";

/** Vitest leaves a core free, which on two is half of them. */
const ON_EVERY_CORE = { maxWorkers: availableParallelism() };

/** A browser is several processes, so its tests wait until the others are done. */
const IN_A_BROWSER = { globalSetup: "test/support/find-chromium.ts", sequence: { groupOrder: 1 } };

const project = (name: string, folders: string, options: object = ON_EVERY_CORE) => ({
  extends: true as const,
  test: { name, include: [`test/${folders}/**/*.test.ts`], ...options },
});

export default defineConfig({
  plugins: [firmware(), kernels(), firstProgram()],
  test: {
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // The built library is loaded by Node itself, as it is where the package has been installed.
    server: { deps: { external: [/\/dist\/lib\//] } },
    projects: [
      project("unit", "{unit,property}"),
      project("cli", "{cli,fixtures}"),
      project("browser", "browser", IN_A_BROWSER),
      project("peers", "peers"),
    ],
  },
});
