import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { expect, onTestFinished, test } from "vitest";
import { type LabPage, PATIENTLY, useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";

const open = useBrowser();
const RED = "color red\nfillpolygon 0 0 640 0 640 480 0 480";
const showsRed = (lab: LabPage) =>
  expect
    .poll(async () => (await lab.glass()).colourAt([0.5, 0.15]).map((level) => level > 110), PATIENTLY)
    .toEqual([true, false, false]);
const myEdits = (lab: LabPage) => lab.page.getByRole("option", { name: /^My /, includeHidden: true });

async function editing(text: string): Promise<LabPage> {
  const lab = await open();
  await lab.openExample("Shapes");
  await lab.show("Code");
  await lab.write(text);
  await myEdits(lab).waitFor({ state: "attached" });
  // An edit runs after a pause in typing, which would undo any step taken before. The page's timers fire in order.
  await lab.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1000)));
  await lab.settle();
  return lab;
}

test("an edit saves itself, and neither an example nor a second tab overwrites it", SLOW, async () => {
  const first = await editing(RED);
  const second = await open();
  await showsRed(second);
  await second.show("Code");
  await first.write("; from the first tab");
  await second.write("; from the second tab");
  await second.openExample("Harbour");
  await second.write("; of the harbour");

  await first.page.reload();
  await first.show("Code");
  const sources: string[] = [];
  for (const option of await myEdits(first).all()) {
    await first.select("Program or example", `${await option.getAttribute("value")}`);
    await first.settle();
    sources.push(await first.source());
  }
  expect(sources).toEqual(["; of the harbour", "; from the second tab", "; from the first tab"]);
});

test(
  "a link carries the program, the machine and the paused moment, and overwrites no edit",
  SLOW,
  async () => {
    const lab = await editing("; <b>mine</b>\ncircle 99 99 50");
    await lab.click("Raster");
    await lab.step("a frame", "a line", "a dot", "a dot");
    const [link, frame] = [await lab.link(), await lab.register("frame")];
    await lab.write(RED);

    const other = await open(link);
    await expect.poll(() => other.beam(), PATIENTLY).toEqual([2, 1]);
    expect([
      await other.register("frame"),
      await other.page
        .getByRole("group", { name: "Machine" })
        .getByRole("button", { pressed: true })
        .textContent(),
    ]).toEqual([frame, "Raster"]);
    await other.show("Code");
    expect(await other.source()).toBe("; <b>mine</b>\ncircle 99 99 50");
    await other.select("Program or example", `${await myEdits(other).getAttribute("value")}`);
    await expect.poll(() => other.source(), PATIENTLY).toBe(RED);
  },
);

test("a damaged, oversized or later link is explained, and loses nothing", SLOW, async () => {
  const lab = await editing(RED);
  const link = await lab.link();
  const spoilt = {
    damaged: link.slice(0, -9),
    "larger than": link + "A".repeat(200_000),
    "newer Flyback": link.replace("#v2", "#v3"),
  };
  for (const [why, url] of Object.entries(spoilt)) {
    await lab.page.goto(url);
    await lab.page.getByRole("alert").getByText(why).waitFor();
    expect(await lab.source()).toBe(RED);
  }
});

test("a file opens by drop", SLOW, async () => {
  const lab = await open();
  const dataTransfer = await lab.page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "RED.DF"));
    return transfer;
  }, RED);
  await lab.page.locator(".glass").dispatchEvent("drop", { dataTransfer });
  await showsRed(lab);
});

test("a worker that dies is started again, with the edit intact", SLOW, async () => {
  const lab = await editing(RED);
  await showsRed(lab);
  await lab.page
    .workers()[0]
    .evaluate(() => self.close())
    .catch(() => {});
  await lab.page.getByText("so it was started again").waitFor();
  await lab.step("a frame", "a frame", "a frame");
  await showsRed(lab);
  expect(await lab.source()).toBe(RED);
});

test(
  "with reduced motion it opens paused on a picture, and the keyboard alone can slow and step it",
  SLOW,
  async () => {
    const lab = await open(undefined, { reducedMotion: "reduce" });
    await lab.page.getByRole("button", { name: "Play", exact: true }).waitFor();
    await lab.settle();
    const glass = await lab.glass();
    expect(Math.max(...glass.colourAt(glass.brightest()))).toBeGreaterThan(150);
    const tabTo = async (label: string) => {
      while ((await lab.page.evaluate(() => document.activeElement?.ariaLabel)) !== label)
        await lab.page.keyboard.press("Tab");
    };
    await tabTo("Speed");
    await lab.page.keyboard.press("Home");
    await lab.page.getByText("1 dot a second").waitFor();
    await tabTo("Step a dot");
    await lab.page.keyboard.press("Enter");
    await expect.poll(() => lab.beam(), PATIENTLY).toEqual([1, 0]);
  },
);

test("the built page works from a sub-folder of a plain static server", SLOW, async () => {
  const files = sirv("dist");
  const server = createServer((request, response) => files(request, response)).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const lab = await open(`http://127.0.0.1:${(server.address() as AddressInfo).port}/web/`);
  await (await lab.show("Scope")).getByText("H sync").waitFor();
});
