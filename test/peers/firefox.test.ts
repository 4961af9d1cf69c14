/** The main path through the page, in Debian's Firefox. Playwright drives only a Firefox of its own, so Puppeteer does. */
import { existsSync, mkdirSync } from "node:fs";
import { decode } from "fast-png";
import { launch, type Page } from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { toFace } from "../../devices/camera/optics.ts";
import { Glass, PATIENTLY } from "../support/browser.ts";
import { placesOnPath } from "../support/find-chromium.ts";
import { TUBE } from "../support/machines.ts";
import { startServer } from "../support/server.ts";

const FIREFOX = placesOnPath(["firefox-esr", "firefox"]).find(existsSync);

const PROGRAM = `#include <graphics.h>
#include <stdio.h>
int main(void) { initwindow(640, 480); setfillstyle(SOLID_FILL, YELLOW); bar(0, 0, 319, 479); printf("sum %d", 40 + 2); getch(); }
`;

class FirefoxLab {
  constructor(readonly page: Page) {}

  async click(label: string): Promise<void> {
    const button = `//button[normalize-space()="${label}" or @aria-label="${label}"]`;
    await this.page.locator(`::-p-xpath(${button})`).click();
  }

  text(selector: string): Promise<string> {
    return this.page.$$eval(selector, (found) => found.map(({ textContent }) => textContent).join("\n"));
  }

  async shows(selector: string, wanted: string | RegExp): Promise<void> {
    await expect.poll(() => this.text(selector), PATIENTLY).toMatch(wanted);
  }

  /** Whether the left of the picture is yellow, and its right dark. */
  async isHalfYellow(): Promise<boolean> {
    const png = await (await this.page.$(".glass"))?.screenshot();
    if (!png) return false;
    const glass = new Glass(decode(png));
    const [[red, green, blue], right] = [0.25, 0.75].map((u) => glass.colourAt(toFace(u, 0.5, TUBE)));
    return Math.min(red, green) > 1.4 * blue && red > 150 && Math.max(...right) < 70;
  }

  async screenshot(name: string): Promise<void> {
    if (!process.env.FLYBACK_SCREENSHOTS) return;
    mkdirSync("test/screenshots", { recursive: true });
    await this.page.screenshot({ path: `test/screenshots/firefox-${name}.png` });
  }
}

async function openInFirefox(url: string): Promise<FirefoxLab> {
  const browser = await launch({
    browser: "firefox",
    executablePath: FIREFOX,
    defaultViewport: { width: 1366, height: 768 },
  });
  const errors: unknown[] = [];
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENTLY.timeout);
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(url);
  return new FirefoxLab(page);
}

test.skipIf(!FIREFOX)(
  "a student watches the beam, writes a program, and finds it again offline",
  async () => {
    const server = await startServer();
    onTestFinished(server.stop);
    const lab = await openInFirefox(server.url);
    const { page } = lab;

    // A first visit glides in on the spot, and a touch ends that.
    await page.waitForFunction(() => Number(document.querySelector<HTMLElement>(".glass")?.dataset.zoom) > 2);
    await lab.screenshot("glide");
    await page.keyboard.press("Shift");
    await lab.shows(".speed strong", /^real time$/i);

    await lab.click("Pause");
    await lab.click("Step a frame");
    await lab.click("Step a line");
    await lab.click("Step a dot");
    await lab.shows("[data-readout=x], [data-readout=y]", /^1\n1$/);

    for (const [machine, step] of [
      ["Vector", "stroke"],
      ["Raster", "line"],
      ["DVST", "stroke"],
      ["Shadow mask", "line"],
    ]) {
      await lab.click(machine);
      await lab.shows(".steps button", step);
      expect(await lab.text(".message")).toBe("");
    }

    await lab.click("Play");
    await lab.click("Code");
    await page.locator(".cm-content").click();
    await page.keyboard.down("Control");
    await page.keyboard.press("a");
    await page.keyboard.up("Control");
    await page.evaluate((text) => document.execCommand("insertText", false, text), PROGRAM);
    await lab.shows(".messages", "sum 42");
    await expect.poll(() => lab.isHalfYellow(), PATIENTLY).toBe(true);
    expect(await page.$eval(".glass", (glass) => glass.clientWidth)).toBeGreaterThanOrEqual(640);

    // Firefox paints scroll bars white unless it is given their colours.
    expect(await page.$eval(".cm-scroller", (editor) => getComputedStyle(editor).scrollbarColor)).not.toBe(
      "auto",
    );
    await lab.screenshot("workbench");

    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await server.stop();
    await page.reload();
    await lab.shows(".cm-line", "SOLID_FILL, YELLOW");
    await lab.shows(".messages", "sum 42");
  },
);
