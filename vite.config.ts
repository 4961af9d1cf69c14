import { defineConfig } from "vite";
import { firmware } from "./firmware/build.ts";

/** `vite build` makes the page, and `vite build --ssr` the command or, in its own mode, the benchmark. */
export default defineConfig(({ isSsrBuild, mode }) =>
  isSsrBuild
    ? {
        plugins: [firmware()],
        build: {
          outDir: mode === "bench" ? "dist/bench" : "dist/cli",
          target: "node20",
          rolldownOptions: { input: mode === "bench" ? "test/bench/bench.ts" : "src/cli/flyback.ts" },
        },
        ssr: { noExternal: true },
      }
    : {
        root: "web",
        base: "./",
        plugins: [firmware()],
        worker: { format: "es", plugins: () => [firmware()] },
        build: { outDir: "../dist/web", emptyOutDir: true },
      },
);
