import { defineConfig } from "vitest/config";
import { kernels } from "./devices/kernels/build.ts";
import { firmware } from "./firmware/build.ts";
import { firstProgram } from "./web/first-program/build.ts";

const project = (name: string, folders: string, globalSetup?: string) => ({
  extends: true as const,
  test: { name, include: [`test/${folders}/**/*.test.ts`], globalSetup },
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
      project("browser", "browser", "test/support/find-chromium.ts"),
      project("peers", "peers"),
    ],
  },
});
