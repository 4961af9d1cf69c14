import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "unit", include: ["test/{unit,property}/**/*.test.ts"] } },
      { extends: true, test: { name: "peers", include: ["test/peers/**/*.test.ts"] } },
    ],
  },
});
