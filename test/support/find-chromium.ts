import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

export const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];
export const SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];

/** Where programs of these names would be, in the order of the PATH. */
export function placesOnPath(names: readonly string[]): string[] {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
}

export function findChromium(): string | undefined {
  const onPath = placesOnPath(NAMES);
  return [process.env.CHROMIUM ?? "", ...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
}

/** Installs a Chromium if there is none: Debian's where that is allowed, otherwise Playwright's. */
export function setup(): void {
  const install = (command: string) =>
    findChromium() || spawnSync(command, { shell: true, stdio: "inherit" });
  if (process.getuid?.() === 0) {
    install(
      "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core",
    );
  }
  install("npx playwright-core install chromium");
  if (!findChromium())
    throw new Error("No Chromium was found or could be installed. Set CHROMIUM to the path of one.");
}
