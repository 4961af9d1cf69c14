/** The built page in Chromium: its start, its main thread and its memory. */
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { type Browser, chromium, type Page } from "playwright-core";
import { findChromium, QUIET, SOFTWARE_WEBGL } from "../support/find-chromium.ts";
import { startServer } from "../support/server.ts";

const LOADS = 5;
const WATCH_MS = 5000;

export async function benchPage(minutes: number): Promise<void> {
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
    console.log(
      `First picture: ${Math.round(ms)} ms, after ${Math.round(bytes / 1000)} kB of gzipped script`,
    );

    const page = await newPage();
    await start(page, server.url);
    await page.getByRole("combobox", { name: "Example" }).selectOption({ label: "Bouncing ball" });
    await page.waitForTimeout(WATCH_MS);
    console.log(`Main thread: ${(await mainThreadMs(page)).toFixed(1)} ms for each frame shown`);

    const sizes = [await rendererMegabytes(browser, page)];
    for (let minute = 0; minute < minutes; minute++) {
      await page.waitForTimeout(60_000);
      sizes.push(await rendererMegabytes(browser, page));
    }
    console.log(`Memory, minute by minute: ${sizes.join(", ")} MB`);
  } finally {
    await browser.close();
    server.stop();
  }
}

/** Counts every script, the worker's too, that was asked for before the picture was on the page. */
async function start(page: Page, url: string): Promise<{ ms: number; bytes: number }> {
  const scripts: { url: string; askedAt: () => number }[] = [];
  page.context().on("request", (request) => {
    if (request.url().endsWith(".js"))
      scripts.push({ url: request.url(), askedAt: () => request.timing().startTime });
  });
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
  await page.waitForLoadState("networkidle");
  let bytes = 0;
  for (const script of scripts.filter(({ askedAt }) => askedAt() < origin + ms))
    bytes += gzipSync(await (await fetch(script.url)).arrayBuffer()).length;
  return { ms, bytes };
}

/** Processor time in every task of the main thread, over the times that the frame counter changed. */
async function mainThreadMs(page: Page): Promise<number> {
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
