/** Programs of several files in the page, with their data, their keys and their clicks. */
import { encode } from "fast-png";
import { expect, onTestFinished, test } from "vitest";
import { type LabPage, PATIENTLY, useBrowser } from "../support/browser.ts";
import { workspace } from "../support/command.ts";
import { SLOW } from "../support/effort.ts";
import { startServer } from "../support/server.ts";

const open = useBrowser({ plays: true });

const ORANGE = encode({ width: 1, height: 1, channels: 3, data: Uint8Array.of(255, 128, 0) });
const GAME = {
  "main.c": `#include <graphics.h>
#include <stdio.h>
#include "lib/ship.h"
int main(int argc, char **argv) {
  char level[20] = "none";
  initwindow(640, 480);
  readimagefile("art/sky.png", 0, 0, 99, 99);
  FILE *file = fopen("level.txt", "r");
  if (file) fscanf(file, "%s", level);
  draw_ship(200);
  file = fopen("score.txt", "w");
  fprintf(file, "%d", 6 * 7);
  fclose(file);
  printf("%s %d %s", level, RED_VALUE(getpixel(50, 50)), argv[argc - 1]);
}`,
  "lib/ship.h": "void draw_ship(int y);",
  "lib/ship.c": "#include <graphics.h>\nvoid draw_ship(int y)\n{\n  line(100, y, 300, y);\n}",
  "level.txt": "caves\r\n",
  "art/sky.png": ORANGE,
  ".env": "not for the program",
};

const printed = (lab: LabPage) => expect.poll(() => lab.page.getByRole("log").textContent(), PATIENTLY);
const fileOnView = (lab: LabPage) =>
  expect.poll(() => lab.page.getByRole("combobox", { name: "File" }).inputValue(), PATIENTLY);

async function withFolder(files: Record<string, string | Uint8Array>): Promise<LabPage> {
  const lab = await open();
  await lab.page.getByLabel("Folder").setInputFiles(workspace(files).folder);
  return lab;
}

async function answering(lab: LabPage, button: string, answer?: string): Promise<void> {
  lab.page.once("dialog", (dialog) => dialog.accept(answer));
  await lab.click(button);
}

test(
  "a dropped folder is one program, whose files and choices outlast a reload and travel in a link",
  SLOW,
  async () => {
    const lab = await open();
    await lab.settle();
    const session = await lab.page.context().newCDPSession(lab.page);
    const data = { items: [], files: [workspace(GAME).folder], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const)
      await session.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
    await printed(lab).toMatch(/^caves 255 /);
    expect(`${await lab.download(/^Save score\.txt/)}`).toBe("42");

    await (await lab.openSection("Program")).getByText("WinBGIm, guessed because it calls").waitFor();
    await lab.select("Dialect", "winbgim");
    await lab.page.getByLabel("Arguments").fill('-v "two words"');
    await lab.page.keyboard.press("Enter");
    await printed(lab).toBe("caves 255 two words");
    const link = await lab.link();

    await lab.page.reload();
    await printed(lab).toBe("caves 255 two words");
    await lab.page.goto(link);
    await lab.page.getByRole("option", { name: /^flyback-/, selected: true }).waitFor({ state: "attached" });
    await lab.settle();
    await printed(lab).toBe("caves 255 two words");
    await (await lab.openSection("Program")).getByText("WinBGIm, as chosen").waitFor();
    await lab.show("Code");
    await lab.click("Files (5)");
    expect(await lab.page.locator(".files li", { hasText: "level.txt" }).textContent()).toContain("7 bytes");
    expect(await lab.download("Save art/sky.png")).toEqual(Buffer.from(ORANGE));

    await lab.screenshot("project");
    expect(await lab.barriers()).toEqual([]);
    await lab.page.setViewportSize({ width: 390, height: 844 });
    await lab.screenshot("project-phone");
    expect(await lab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  },
);

test("who drew, a breakpoint, a step and an error each open the right file", SLOW, async () => {
  const lab = await withFolder(GAME);
  await printed(lab).toMatch(/^caves/);
  await lab.click("Pause");
  const bay = await lab.show("Code");
  await fileOnView(lab).toBe("main.c");
  await (await lab.reveal(lab.page.getByLabel("Picked x"))).fill("200");
  await lab.page.getByLabel("Picked y").fill("200");
  await bay.getByText("from line 4 of lib/ship.c").waitFor();
  await fileOnView(lab).toBe("lib/ship.c");

  await lab.page.locator(".cm-found").click();
  await lab.page.keyboard.press("F9");
  await lab.select("File", "main.c");
  await lab.click("Restart");
  await lab.click("Play");
  await lab.page.getByText("Stopped at a breakpoint, in lib/ship.c at line 4").waitFor();
  await fileOnView(lab).toBe("lib/ship.c");
  while (await bay.getByLabel("Source of lib/ship.c").count()) await lab.step("by source line");
  await expect.poll(() => lab.page.locator(".cm-current").textContent(), PATIENTLY).toContain("score.txt");

  await lab.select("File", "lib/ship.h");
  await lab.write("void draw_ship(int y) oops;");
  await lab.select("File", "main.c");
  await lab.page
    .getByRole("alert")
    .getByRole("button", { name: /^lib\/ship\.h:1:/ })
    .click();
  await fileOnView(lab).toBe("lib/ship.h");
  await lab.page.locator(".cm-lintRange-error").waitFor();
});

test("a file that the program lacked joins it when it is opened", SLOW, async () => {
  const lab = await open();
  const { "level.txt": level, "main.c": main, "lib/ship.c": ship } = GAME;
  await lab.openFiles({ "main.c": main.replace("lib/", ""), "ship.c": ship, "ship.h": GAME["lib/ship.h"] });
  await lab.page.getByRole("status").getByText("level.txt").waitFor();
  await lab.openFile("level.txt", level);
  await printed(lab).toMatch(/^caves /);
});

test("one of several mains is chosen, and files are added, renamed and removed", SLOW, async () => {
  const mainThat = (says: string) =>
    `#include <stdio.h>\nint part(void);\nint main(void) { printf("${says} %d", part()); }`;
  const lab = await withFolder({
    "a.c": mainThat("a"),
    "b.c": mainThat("b"),
    "part.c": "int part(void) { return 1; }",
  });
  await lab.page.getByRole("alert").getByText("holds 2 programs").waitFor();
  await expect
    .poll(async () => Math.max(...(await lab.glass()).colourAt([0.3, 0.33])), PATIENTLY)
    .toBeLessThan(40);
  await lab.select("Run", "b.c");
  await printed(lab).toBe("b 1");

  await lab.show("Code");
  await lab.click("Files (3)");
  await answering(lab, "Remove part.c");
  await lab.page.getByRole("alert").getByText("part").first().waitFor();
  await answering(lab, "New file", "A.C");
  await lab.page.getByRole("alert").getByText("'a.c' already").waitFor();
  await answering(lab, "New file", "<b>new.c");
  await fileOnView(lab).toBe("<b>new.c");
  await lab.write("int part(void) { return *(int *)0; }");
  await answering(lab, "Rename <b>new.c", "lib/<i>.c");
  await lab.select("File", "b.c");
  await lab.page
    .getByRole("alert")
    .getByText(/^lib\/<i>\.c:1:\d+: null pointer/)
    .waitFor();
  await lab.click("Restart");
  await fileOnView(lab).toBe("lib/<i>.c");
});

test("the served program gets held keys, and clicks that only its header asks for", SLOW, async () => {
  const { path } = workspace({
    "ui.h":
      "#include <graphics.h>\nstatic int clicked(void) { int x, y; getmouseclick(WM_LBUTTONDOWN, &x, &y); return x >= 0; }",
    "main.c": `#include <stdio.h>
#include <windows.h>
#include "ui.h"
int main(int argc, char **argv) {
  initwindow(640, 480);
  printf("%s", argv[1]);
  for (int before = 0;; delay(10)) {
    int held = (GetAsyncKeyState(VK_LEFT) < 0) + 2 * (GetAsyncKeyState(VK_SHIFT) < 0);
    if (held != before) printf(" %d", before = held);
    if (clicked()) printf(" click");
  }
}`,
  });
  const server = await startServer([path("main.c"), "--", "ready"]);
  onTestFinished(server.stop);
  const lab = await open(server.url);
  await printed(lab).toBe("ready");
  await lab.page.locator(".glass").click();
  await printed(lab).toBe("ready click");
  await lab.page.keyboard.down("ArrowLeft");
  await printed(lab).toBe("ready click 1");
  await lab.page.keyboard.down("Shift");
  await printed(lab).toBe("ready click 1 3");
  await lab.page.keyboard.up("ArrowLeft");
  await printed(lab).toBe("ready click 1 3 2");
  await lab.page.locator(".glass").blur();
  await printed(lab).toBe("ready click 1 3 2 0");

  await lab.click("Pause");
  await printed(await open(await lab.link())).toBe("ready click 1 3 2 0");
});
