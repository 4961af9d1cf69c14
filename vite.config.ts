import { defineConfig } from "vite";
import { kernels } from "./devices/kernels/build.ts";
import { firmware } from "./firmware/build.ts";
import { firstProgram } from "./web/first-program/build.ts";
import { offline } from "./web/offline/build.ts";

const ENTRIES = {
  flyback: "src/cli/flyback.ts",
  index: "src/index.ts",
  node: "src/node/index.ts",
  vitest: "src/node/vitest.ts",
};

/** Compiling the firmware is most of a build, which is no cause for a warning. */
const checks = { bundlerTimings: false };

const pagePlugins = () => [firmware(), kernels(), firstProgram()];

/** `vite build` makes the page, and `vite build --ssr` the command and the library or, in its own mode, the benchmark. */
export default defineConfig(({ isSsrBuild, mode }) =>
  isSsrBuild
    ? {
        plugins: [firmware(), kernels()],
        build: {
          outDir: mode === "bench" ? "dist/bench" : "dist/lib",
          target: "node20",
          rolldownOptions: {
            input: mode === "bench" ? "test/bench/bench.ts" : ENTRIES,
            external: ["vitest", "playwright-core"],
            output: { polyfillRequire: false },
            checks,
          },
          license: mode !== "bench",
        },
        // The PNG decoder's inflater has a build for Node, which would tie the library to it.
        resolve: { alias: { fflate: "fflate/browser" } },
        // These two need Node. All else is bundled, so that the library also loads in a browser.
        ssr: { noExternal: true, external: ["commander", "sirv"] },
      }
    : {
        root: "web",
        base: "./",
        plugins: [...pagePlugins(), offline()],
        worker: { format: "es", plugins: pagePlugins, rolldownOptions: { checks } },
        build: {
          outDir: "../dist/web",
          emptyOutDir: true,
          license: true,
          rolldownOptions: { checks },
          chunkSizeWarningLimit: 2000,
        },
      },
);
