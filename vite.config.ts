import { defineConfig } from "vite";
import { firmware } from "./firmware/build.ts";

const ENTRIES = { flyback: "src/cli/flyback.ts", index: "src/index.ts", node: "src/node/index.ts", vitest: "src/node/vitest.ts" };

/** `vite build` makes the page, and `vite build --ssr` the command and the library or, in its own mode, the benchmark. */
export default defineConfig(({ isSsrBuild, mode }) =>
  isSsrBuild
    ? {
        plugins: [firmware()],
        build: {
          outDir: mode === "bench" ? "dist/bench" : "dist/lib",
          target: "node20",
          rolldownOptions: { input: mode === "bench" ? "test/bench/bench.ts" : ENTRIES, external: ["vitest"] },
          license: mode !== "bench",
        },
        ssr: { noExternal: true },
      }
    : {
        root: "web",
        base: "./",
        plugins: [firmware()],
        worker: { format: "es", plugins: () => [firmware()] },
        build: { outDir: "../dist/web", emptyOutDir: true, license: true },
      },
);
