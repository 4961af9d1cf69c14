/** The built page in Chromium: its start, its main thread and its memory. */
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { type Browser, chromium, type Page, type Request } from "playwright-core";
import { findChromium, QUIET, SOFTWARE_WEBGL } from "../support/find-chromium.ts";
import { startServer } from "../support/server.ts";
import type { Row, Section } from "./report.ts";

const LOADS = 5;
const WATCH_MS = 5000;

export const page: Section = async ({ minutes }) => {
  const server = await startServer();
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...QUIET, ...SOFTWARE_WEBGL, "--js-flags=--expose-gc"],
  });
  const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 } });
  try {
    const starts = [];
    for (let i = 0; i < LOADS; i++) {
      const page = await newPage();
      starts.push(await start(page, server.url));
      await page.close();
    }
    const { ms, bytes } = starts.sort((a, b) => a.ms - b.ms)[LOADS >> 1];

    const withWebGl = await newPage();
    // On a clock that hardly moves, the page never finds software WebGL slow. Its rasterising is in another process.
    await withWebGl.addInitScript(() => {
      const now = performance.now.bind(performance);
      performance.now = () => now() / 1000;
    });
    const frameMs = await bouncingBallMs(withWebGl, server.url, "webgl");
    await withWebGl.close();

    const page = await newPage();
    const plainMs = await bouncingBallMs(page, server.url, "plain");
    const sizes = [];
    for (let minute = 0; minute < minutes; minute++) {
      await page.waitForTimeout(60_000);
      sizes.push(await rendererMegabytes(browser, page));
    }
    return [
      atMost("First picture", ms, 2000, "ms"),
      atMost("Gzipped script before it", bytes / 1000, 400, "kB"),
      atMost("Main thread, each frame shown, with WebGL", frameMs, 8, "ms"),
      { work: "The same, without", result: `${plainMs.toFixed(1)} ms` },
      { work: "Memory after each minute", result: `${sizes.join(", ")} MB` },
    ];
  } finally {
    await browser.close();
    await server.stop();
  }
};

function atMost(work: string, value: number, most: number, unit: string): Row {
  const target = { text: `at most ${most} ${unit}`, isMet: value <= most };
  return { work, result: `${Number(value.toPrecision(3))} ${unit}`, target };
}

/** Counts every script, the worker's too, that was asked for before the picture was on the page. */
async function start(page: Page, url: string): Promise<{ ms: number; bytes: number }> {
  const scripts: Request[] = [];
  page.context().on("request", (request) => request.url().endsWith(".js") && scripts.push(request));
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector(".face canvas")) return;
      performance.mark("picture");
      observer.disconnect();
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(url);
  await page.locator(".face canvas").waitFor();
  const [origin, ms] = await page.evaluate(() => [
    performance.timeOrigin,
    performance.getEntriesByName("picture")[0].startTime,
  ]);
  let bytes = 0;
  for (const script of [...scripts]) {
    // A request has no start time until its response is in.
    await script.response();
    if (script.timing().startTime < origin + ms)
      bytes += gzipSync(await (await fetch(script.url())).arrayBuffer()).length;
  }
  return { ms, bytes };
}

async function bouncingBallMs(page: Page, url: string, painter: string): Promise<number> {
  await start(page, url);
  // Any key ends the first visit's glide.
  await page.keyboard.press("Shift");
  await page.getByRole("combobox", { name: "Program or example" }).selectOption({ label: "Bouncing ball" });
  const ms = await mainThreadMs(page);
  if ((await page.locator(".face").getAttribute("data-painter")) !== painter)
    throw new Error(`the picture was not painted by '${painter}'`);
  return ms;
}

/** Processor time in every task of the main thread, over the times that the frame counter changed. */
async function mainThreadMs(page: Page): Promise<number> {
  await page.waitForTimeout(WATCH_MS);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busySeconds = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
      ?.value ?? Number.NaN;
  const before = await busySeconds();
  const shown = await page.locator("[data-readout=frame]").evaluate(async (counter, watchMs) => {
    let changes = 0;
    const observer = new MutationObserver(() => changes++);
    observer.observe(counter, { characterData: true, childList: true, subtree: true });
    await new Promise((resolve) => setTimeout(resolve, watchMs));
    observer.disconnect();
    return changes;
  }, WATCH_MS);
  return (1000 * ((await busySeconds()) - before)) / shown;
}

/** The resident size of the page's process, which holds the worker too, after a collection in both. */
async function rendererMegabytes(browser: Browser, page: Page): Promise<number> {
  for (const realm of [page, ...page.workers()]) await realm.evaluate("gc()");
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const sizes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(execFileSync("ps", ["-o", "rss=", "-p", `${id}`], { encoding: "utf8" })));
  return Math.round(Math.max(...sizes) / 1024);
}
