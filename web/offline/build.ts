/** A Vite plugin that adds the service worker to the built page, with the list of what it is to keep. */
import { createHash } from "node:crypto";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "vite";
import type { PrecacheEntry } from "workbox-precaching";
import { KEPT_PAGE, SERVICE_WORKER } from "./names.ts";

const SOURCE = fileURLToPath(new URL("service-worker.ts", import.meta.url));

export function offline(): Plugin {
  return {
    name: "flyback-offline",
    apply: "build",
    async writeBundle({ dir: outDir = "" }, bundle) {
      const page = join(outDir, "index.html");
      copyFileSync(page, join(outDir, KEPT_PAGE));
      const keptFiles: PrecacheEntry[] = [
        { url: KEPT_PAGE, revision: createHash("sha256").update(readFileSync(page)).digest("hex") },
        // An asset's name holds a hash of its contents, so it needs no revision.
        ...Object.keys(bundle)
          .filter((url) => url.startsWith("assets/"))
          .sort()
          .map((url) => ({ url, revision: null })),
      ];
      await build({
        configFile: false,
        logLevel: "warn",
        publicDir: false,
        define: { KEPT_FILES: JSON.stringify(keptFiles), "process.env.NODE_ENV": '"production"' },
        build: {
          outDir,
          emptyOutDir: false,
          lib: { entry: SOURCE, formats: ["iife"], name: "flyback", fileName: () => SERVICE_WORKER },
        },
      });
    },
  };
}
