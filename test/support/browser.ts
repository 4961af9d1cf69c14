import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { AxeResults } from "axe-core";
import { decode } from "fast-png";
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { findChromium, QUIET, SOFTWARE_WEBGL } from "./find-chromium.ts";
import { startServer } from "./server.ts";

const NO_WEBGL = ["--disable-gpu", "--disable-webgl", "--disable-webgl2"];
const SCREENSHOTS = "test/screenshots";

/** Long enough for software rendering on a busy machine. */
export const PATIENTLY = { timeout: Number(process.env.FLYBACK_PATIENCE_MS ?? 60_000), interval: 100 };

/** For a test of a machine that runs from the start. Otherwise the page opens paused, which costs far less. */
export const PLAYING: BrowserContextOptions = { reducedMotion: "no-preference" };

const USUAL_CONTEXT: BrowserContextOptions = {
  viewport: { width: 1366, height: 768 },
  reducedMotion: "reduce",
  serviceWorkers: "block",
};

/**
 * Gives a test file a browser and a server. Returns the way to open the page. Software WebGL, a machine that `plays`
 * from the start and a first visit that `glides` are dear, and are only for the tests that are about them.
 */
export function useBrowser({ webgl = false, glides = false, plays = false } = {}) {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer();
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: [...QUIET, ...(webgl ? SOFTWARE_WEBGL : NO_WEBGL)],
    });
  });
  afterAll(async () => {
    server.stop();
    await browser.close();
  });

  /** Pages opened in one test share their storage, as tabs do. */
  let context: BrowserContext | undefined;
  return async (url = server.url, options: BrowserContextOptions = {}) => {
    if (!context) {
      const errors: string[] = [];
      context = await browser.newContext({ ...USUAL_CONTEXT, ...((plays || glides) && PLAYING), ...options });
      if (!glides)
        await context.addInitScript(() => location.host && localStorage.setItem("flyback-glide", "seen"));
      context.setDefaultTimeout(PATIENTLY.timeout);
      context.on("weberror", (error) => errors.push(error.error().message));
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      context.on(
        "request",
        (request) =>
          /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) ||
          errors.push(`Asked for ${request.url()}`),
      );
      onTestFinished(async () => {
        await context?.close();
        context = undefined;
        expect(errors).toEqual([]);
      });
    }
    const page = await context.newPage();
    await page.goto(url);
    return new LabPage(page);
  };
}

type Role = Parameters<Page["getByRole"]>[0];

export class LabPage {
  constructor(readonly page: Page) {}

  async register(name: string): Promise<number> {
    return Number(await this.page.locator(`[data-readout=${name}]`).textContent());
  }

  async beam(): Promise<number[]> {
    return this.page
      .locator("[data-readout=x], [data-readout=y]")
      .allTextContents()
      .then((texts) => texts.map(Number));
  }

  /** Opens the menu, section or fold that hides a control, as its user would have to. Give it one that may be hidden. */
  async reveal(control: Locator): Promise<Locator> {
    const opener = await control.first().evaluate((element) => {
      const hider = element.closest("[hidden][id], [popover]:not(:popover-open)");
      return hider && `[aria-controls="${hider.id}"], [popovertarget="${hider.id}"]`;
    });
    if (opener) await this.page.locator(opener).click();
    return control;
  }

  /** The control with a role and name that is on show, or else the one that can be brought on show. */
  async control(role: Role, name: string, within: Page | Locator = this.page): Promise<Locator> {
    const shown = within.getByRole(role, { name, exact: true });
    const any = within.getByRole(role, { name, exact: true, includeHidden: true });
    await any.first().waitFor({ state: "attached" });
    if ((await shown.count()) === 0) await this.reveal(any);
    return shown;
  }

  async click(name: string, clickCount = 1): Promise<void> {
    await (await this.control("button", name)).click({ clickCount });
  }

  async select(name: string, option: string | { label: string }): Promise<void> {
    await (await this.control("combobox", name)).selectOption(option);
  }

  /** Sets the switch whose label holds `label`. */
  async check(label: string, isOn = true): Promise<void> {
    await (await this.reveal(this.page.getByLabel(label))).setChecked(isOn);
  }

  async openExample(label: string): Promise<void> {
    await this.select("Program or example", { label });
    await this.settle();
  }

  /** Machine, Beam, Picture, Mode or Program. */
  async openSection(name: string): Promise<Locator> {
    return this.reveal(this.page.locator(`#section-${name}`));
  }

  async openSetup(): Promise<void> {
    await this.openSection("Mode");
  }

  /** An instrument's pane, by the name on its button. */
  bay(name: string): Locator {
    return this.page.locator(`.bay[data-instrument="${name}"]`);
  }

  /** Opens an instrument and closes any other. */
  async show(name: string): Promise<Locator> {
    await this.page.locator("main").waitFor();
    const others = this.page.locator(`.bay:not([data-instrument="${name}"]) > header [aria-label^=Close]`);
    while ((await others.count()) > 0) await others.first().click();
    return this.showToo(name);
  }

  /** Opens an instrument as its button does, beside one that is open. */
  async showToo(name: string): Promise<Locator> {
    await this.page.locator("main").waitFor();
    const bay = this.bay(name);
    if ((await bay.count()) === 0)
      await (
        await this.control("button", name, this.page.getByRole("navigation", { name: "Instruments" }))
      ).click();
    await bay.locator(".instrument > *").first().waitFor();
    return bay;
  }

  async step(...names: string[]): Promise<void> {
    for (const name of names) {
      await this.click(`Step ${name}`);
      await this.settle();
    }
  }

  /** Replaces what the editor holds. */
  async write(text: string): Promise<void> {
    await this.page.locator(".cm-content").click();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async source(): Promise<string> {
    await this.page.locator(".cm-line").first().waitFor();
    return (await this.page.locator(".cm-line").allTextContents()).join("\n");
  }

  /** The serious faults of accessibility that axe-core finds, in the whole page or `within` a selector. */
  async barriers(within = "html"): Promise<string[]> {
    if (!(await this.page.evaluate("'axe' in window")))
      await this.page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
    const { violations } = await this.page.evaluate<AxeResults>(
      `axe.run(${JSON.stringify(within)}, { resultTypes: ['violations'] })`,
    );
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    return serious.map(({ id, nodes }) => `${id} ${nodes[0].html}`);
  }

  /** Saves the whole page for a person to look at, if FLYBACK_SCREENSHOTS is set. */
  async screenshot(name: string): Promise<void> {
    if (!process.env.FLYBACK_SCREENSHOTS) return;
    await this.page.screenshot({ path: `${SCREENSHOTS}/${name}.png`, fullPage: true });
  }

  async openFile(name: string, contents: string): Promise<void> {
    await this.openFiles({ [name]: contents });
  }

  async openFiles(files: Record<string, string | Uint8Array>): Promise<void> {
    await this.page.getByLabel("Open", { exact: true }).setInputFiles(
      Object.entries(files).map(([name, contents]) => ({
        name,
        mimeType: "text/plain",
        buffer: Buffer.from(contents),
      })),
    );
  }

  /** What the browser saves when a button is pressed. */
  async download(button: string | RegExp): Promise<Buffer> {
    const pressing = this.page.getByRole("button", { name: button, exact: true }).click();
    const [download] = await Promise.all([this.page.waitForEvent("download"), pressing]);
    return readFileSync(await download.path());
  }

  async link(): Promise<string> {
    await this.click("Link");
    return this.page.getByLabel("Link to this").inputValue();
  }

  /** Moves the mouse to a place on the tube's face. */
  async pointAt([u, v]: readonly number[]): Promise<void> {
    const {
      x = 0,
      y = 0,
      width = 0,
      height = 0,
    } = (await this.page.locator(".glass").first().boundingBox()) ?? {};
    await this.page.mouse.move(x + u * width, y + v * height);
  }

  async setSpeed(position: number): Promise<void> {
    await this.page.getByRole("slider", { name: "Speed" }).fill(`${position}`);
  }

  /** Waits until the machine has loaded and every step asked for is taken. */
  async settle(): Promise<void> {
    await this.page.locator("main[aria-busy=false]").waitFor();
    await this.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50))),
    );
  }

  /** What the tube looks like. With a name, it is also saved for a person to look at. */
  async glass(name?: string): Promise<Glass> {
    const png = await this.page.locator(".glass").first().screenshot();
    if (name) {
      mkdirSync(SCREENSHOTS, { recursive: true });
      writeFileSync(`${SCREENSHOTS}/${name}.png`, png);
    }
    return new Glass(decode(png));
  }
}

/** An image of the tube, addressed from 0 to 1 each way. */
export class Glass {
  constructor(private readonly image: ReturnType<typeof decode>) {}

  /** The mean red, green and blue of a small patch. */
  colourAt([u, v]: readonly number[], reach = 4): number[] {
    const { width, height, channels, data } = this.image;
    const sums = [0, 0, 0];
    for (let y = Math.round(v * height) - reach, i = 0; i <= 2 * reach; y++, i++) {
      for (let x = Math.round(u * width) - reach, j = 0; j <= 2 * reach; x++, j++) {
        for (const primary of [0, 1, 2]) sums[primary] += data[channels * (y * width + x) + primary];
      }
    }
    return sums.map((sum) => sum / (2 * reach + 1) ** 2);
  }

  /** The middle of the brightest patch. */
  brightest(): [u: number, v: number] {
    const { width, height } = this.image;
    let best = { level: -1, u: 0, v: 0 };
    for (let y = 5; y < height - 5; y += 2) {
      for (let x = 5; x < width - 5; x += 2) {
        const level = this.colourAt([x / width, y / height]).reduce((a, b) => a + b);
        if (level > best.level) best = { level, u: x / width, v: y / height };
      }
    }
    return [best.u, best.v];
  }
}
