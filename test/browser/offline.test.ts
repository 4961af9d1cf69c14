/** The page with no network, and the arrival of a new version. */
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { expect, onTestFinished, test } from "vitest";
import { INSTRUMENT_NAMES } from "../../web/instruments/names.ts";
import { type LabPage, PATIENTLY, useBrowser } from "../support/browser.ts";
import { workspace } from "../support/command.ts";
import { SLOW } from "../support/effort.ts";
import { startServer } from "../support/server.ts";

const open = useBrowser();
const EDIT = '#include <stdio.h>\nint main(void) { printf("sum %d", 40 + 2); }';

async function firstVisit(url: string): Promise<LabPage> {
  const lab = await open(url, { serviceWorkers: "allow" });
  await lab.page.waitForFunction(() => navigator.serviceWorker.controller);
  return lab;
}

/** A course's own server, with the built page in a folder of it. */
async function hostPage() {
  const { folder, path } = workspace();
  cpSync("dist/web", path("course/flyback"), { recursive: true });
  const server = createServer(sirv(folder, { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => void server.close().closeAllConnections();
  onTestFinished(stop);
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}/course/flyback/`, pageFolder: path("course/flyback"), stop };
}

/** As a new build does, gives every asset another name and removes the old ones. */
function publishNewVersion(pageFolder: string): void {
  const assets = readdirSync(`${pageFolder}/assets`);
  const renamed = (text: string) =>
    assets.reduce((sofar, name) => sofar.replaceAll(name, name.replace(".", "-second.")), text);
  const others = ["index.html", "offline.html", "service-worker.js"];
  for (const file of [...others, ...assets.map((name) => `assets/${name}`)]) {
    const text = readFileSync(`${pageFolder}/${file}`, "latin1");
    rmSync(`${pageFolder}/${file}`);
    const contents = renamed(text).replace(/[0-9a-f]{64}/, (hash) => (others.includes(file) ? "2" : hash));
    writeFileSync(`${pageFolder}/${renamed(file)}`, contents, "latin1");
  }
}

const scriptOf = (lab: LabPage) => lab.page.locator("script[src]").first().getAttribute("src");

const keptAssets = (lab: LabPage) =>
  lab.page.evaluate(async () => {
    const [name] = await caches.keys();
    const requests = await (await caches.open(name)).keys();
    return requests.flatMap(({ url }) => url.split("/assets/")[1] ?? []).sort();
  });

test("after one visit the page compiles, and opens every instrument, with no server", SLOW, async () => {
  const { url, stop } = await hostPage();
  await (await firstVisit(url)).page.close();
  stop();

  const lab = await open(url);
  for (const name of INSTRUMENT_NAMES) await lab.show(name);
  await lab.show("Code");
  await lab.write(EDIT);
  await lab.page.getByText("sum 42").waitFor();
});

test("an open tab works on when a new version comes, and takes it up with its edit", SLOW, async () => {
  const { url, pageFolder, stop } = await hostPage();
  const lab = await firstVisit(url);
  await lab.show("Code");
  await lab.write(EDIT);
  publishNewVersion(pageFolder);
  await lab.page.evaluate(() => dispatchEvent(new Event("online")));
  await lab.page.getByText("A new version of Flyback is ready").waitFor();

  // The server no longer has this tab's version of the instrument.
  await lab.showToo("Race");
  expect(await scriptOf(lab)).not.toContain("-second.");
  await Promise.all([lab.page.waitForEvent("load"), lab.click("Reload")]);
  expect(await scriptOf(lab)).toContain("-second.");
  await lab.show("Code");
  expect(await lab.source()).toBe(EDIT);

  await lab.page.close();
  stop();
  const later = await open(url);
  expect(await scriptOf(later)).toContain("-second.");
  await expect.poll(() => keptAssets(later), PATIENTLY).toEqual(readdirSync(`${pageFolder}/assets`).sort());
});

test("a served program is not hidden by the kept page, nor kept in it", SLOW, async () => {
  const { path } = workspace({ "first.df": "circle 9 9 5", "second.df": "circle 9 9 6" });
  const servedName = (lab: LabPage) =>
    lab.page.evaluate(() => JSON.parse(document.getElementById("program")?.textContent ?? "{}").name);
  const first = await startServer([path("first.df")]);
  onTestFinished(first.stop);
  const lab = await firstVisit(first.url);
  await first.stop();

  await lab.page.reload();
  expect(await servedName(lab)).toBeUndefined();
  const second = await startServer([path("second.df"), "--port", new URL(first.url).port]);
  onTestFinished(second.stop);
  await lab.page.reload();
  expect(await servedName(lab)).toBe("second.df");
});
