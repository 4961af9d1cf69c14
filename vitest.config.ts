import { defineConfig } from "vitest/config";
import { kernels } from "./devices/kernels/build.ts";
import { firmware } from "./firmware/build.ts";

const project = (name: string, folders: string, globalSetup?: string) => ({
  extends: true as const,
  test: { name, include: [`test/${folders}/**/*.test.ts`], globalSetup },
});

export default defineConfig({
  plugins: [firmware(), kernels()],
  test: {
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      project("unit", "{unit,property}"),
      project("cli", "cli"),
      project("browser", "browser", "test/support/find-chromium.ts"),
      project("peers", "peers"),
    ],
  },
});
