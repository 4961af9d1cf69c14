/** Every instrument and section fits the window, and can be used by those who cannot see it. */

import { expect, test } from "vitest";
import { INSTRUMENT_NAMES, type InstrumentName } from "../../web/instruments/names.ts";
import { useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";

const open = useBrowser();

/** Of the instruments that have to ask the worker for what they show. */
const LAST_TO_COME: Partial<Record<InstrumentName, string>> = {
  Scope: ".trace",
  Light: ".finding",
  Code: ".processor",
  Steps: ".editor",
  Race: ".runners svg",
  Compare: "table",
  Trace: "td",
};

test.each([
  ["desktop", { width: 1366, height: 768 }],
  ["phone", { width: 360, height: 740 }],
])(
  "on a %s, the page and every instrument fit, and axe-core finds nothing serious",
  SLOW,
  async (size, viewport) => {
    const lab = await open(undefined, { viewport });
    const check = async (name: string, within?: string) => {
      await lab.settle();
      await lab.screenshot(`${size}-${name.toLowerCase().replace(" ", "-")}`);
      const [wider, taller, widerPanes] = await lab.page.evaluate(() => [
        document.documentElement.scrollWidth - innerWidth,
        document.documentElement.scrollHeight - innerHeight,
        Math.max(
          ...[...document.querySelectorAll(".instrument, .section")].map(
            (one) => one.scrollWidth - one.clientWidth,
          ),
        ),
      ]);
      // A phone scrolls downwards.
      expect.soft(Math.max(wider, widerPanes, size === "phone" ? 0 : taller), name).toBeLessThanOrEqual(0);
      expect.soft(await lab.barriers(within), name).toEqual([]);
    };

    await lab.openSection("Mode");
    await lab.openSection("Program");
    await check("first");
    await lab.click("Signals");
    await check("menu", ".top");
    await lab.page.keyboard.press("Escape");

    for (const name of INSTRUMENT_NAMES) {
      await lab.show(name);
      if (name === "Code") await lab.click("Debugger");
      await lab
        .bay(name)
        .locator(LAST_TO_COME[name] ?? ".instrument > *")
        .first()
        .waitFor();
      await check(name, ".bay");
    }
    await lab.showToo("Lessons");
    await check("pair");
  },
);
