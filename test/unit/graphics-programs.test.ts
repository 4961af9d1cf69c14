/** graphics.h as students use it: opening the screen, their own names, input, and recursive fills. */
import { describe, expect, test } from "vitest";
import { Hardware } from "../../src/machine/hardware.ts";
import { loadProgram } from "../../src/program/load.ts";
import { finish, runToEnd as toEnd } from "../../src/scheduling/run-plan.ts";
import { resolveSetup } from "../../src/setup/setup.ts";
import { SLOW } from "../support/effort.ts";
import { boot, colourAt, cProgram, pageOf, runToEnd } from "../support/machines.ts";

const SIZE = 'printf("%dx%d", getmaxx() + 1, getmaxy() + 1);';

describe("opening the screen", () => {
  test.each([
    ["initwindow(801, 333)", 801, 333],
    ['initwindow(GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN), "", -3, -3)', 1024, 768],
    ["int d = VGA, m = VGAMED; initgraph(&d, &m, 0)", 640, 350],
    ["initwindow(16, 16)", 16, 16],
  ])("%s programs its mode at 60 Hz", (open, width, height) => {
    const { machine, records, warnings, output } = runToEnd(
      cProgram(`line(0, 9, 99, 9); ${open}; ${SIZE} putpixel(getmaxx(), getmaxy(), RED);`),
    );
    expect([output(), warnings]).toEqual([`${width}x${height}`, []]);
    expect(pageOf(machine)).toMatchObject({ width, height });
    expect(1e9 / records[records.length - 1].durationNs).toBeCloseTo(60, 0);
    expect(pageOf(machine).data.filter((byte, i) => byte && i % 4 < 3)).toHaveLength(1);
    expect(colourAt(machine, width - 1, height - 1)).toBe(0xaa0000);
  });

  test("an absurd window is clamped, with a warning", () => {
    const { output, warnings } = runToEnd(cProgram(`initwindow(99999, -5); ${SIZE}`));
    expect([output(), warnings]).toEqual(["2560x16", [expect.stringContaining("initwindow")]]);
  });

  test("detection keeps the machine's mode", () => {
    const body = `int d, m; detectgraph(&d, &m); initgraph(&d, &m, ""); printf("%d %d %s ", d, m, grapherrormsg(graphresult())); ${SIZE}`;
    expect(runToEnd(cProgram(body), { mode: "800x600@60" }).output()).toBe("9 2 No error 800x600");
  });
});

test("a program may put the headers' names to its own use", () => {
  const source = `#define RED 40
    #define TRUE 1
    #include <graphics.h>
    #include <math.h>
    #include <stdio.h>
    #include <stdlib.h>
    #include <time.h>
    typedef struct { float x, y; } POINT;
    struct date { int day; } today = {3};
    enum { GREEN = 7, FALSE };
    int y1 = 1, left, right, time, min = 2, WORD = 4;
    int max(int a, int b) { return a > b ? a : b; }
    int random(void) { return 5; }
    void Rectangle(POINT p) { rectangle(0, 0, p.x, p.y); }
    void main() { POINT p = {1, 1}; Rectangle(p); printf("%d", RED + GREEN + today.day + max(y1, min) + WORD + random()); }`;
  expect(runToEnd(source).output()).toBe("61");
});

describe("waiting for a key", () => {
  test.each(["while (!kbhit());", "while (kbhit() == 0) {}", "do ; while (!kbhit());"])(
    "%s counts as waiting",
    (loop) => {
      const { machine, output } = boot(cProgram(`${loop} putchar(getch());`));
      machine.run({ frames: 2 });
      expect(machine.pictureIsDone).toBe(true);
      machine.schedule({ timeNs: machine.timeNs, type: "z" });
      machine.run({ frames: 1 });
      expect(output()).toBe("z");
    },
  );

  test.each(["for (; n < 999 && !kbhit(); n++);", "while (!kbhit()) if (++n == 999) break;"])(
    "%s runs on",
    (loop) => expect(runToEnd(cProgram(`int n = 0; ${loop} printf("%d", n);`)).output()).toBe("999"),
  );

  test("GetAsyncKeyState sees a typed key for a while, and leaves it for getch", () => {
    const body = `printf("%d ", !!GetAsyncKeyState(VK_RIGHT)); printf("%d ", !!GetAsyncKeyState(VK_LEFT));
      Sleep(150); printf("%d ", GetAsyncKeyState(VK_LEFT)); printf("%d ", getch()); printf("%d", getch());`;
    expect(runToEnd(cProgram(body), {}, "\0K").output()).toBe("0 1 0 0 75");
  });
});

describe("the mouse", () => {
  function afterRightClick(body: string): string {
    const { machine, output } = boot(cProgram(`delay(5); ${body}`));
    machine.schedule(
      { timeNs: 1e6, point: { x: 30, y: 40, buttons: 2 } },
      { timeNs: 2e6, point: { x: 31, y: 41, buttons: 0 } },
      { timeNs: 3e6, point: { x: 50, y: 60, buttons: 1 } },
    );
    machine.run({ frames: 1 });
    return output();
  }

  test("a click is kept until it is taken", () => {
    const take = 'getmouseclick(WM_RBUTTONDOWN, &x, &y); printf("%d %d ", x, y);';
    const body = `int x, y; printf("%d%d ", ismouseclick(WM_RBUTTONUP), ismouseclick(WM_LBUTTONUP)); ${take} ${take}
      clearmouseclick(WM_LBUTTONDOWN); printf("%d %d", ismouseclick(WM_LBUTTONDOWN), mousex());`;
    expect(afterRightClick(body)).toBe("10 30 40 -1 -1 0 50");
  });

  test("int86 reaches the DOS driver", () => {
    const call = (setUp: string) =>
      `${setUp} int86(0x33, &r, &r); printf("%d %d %d,", r.x.bx, r.x.cx, r.x.dx);`;
    expect(afterRightClick(`union REGS r; ${call("r.x.ax = 3;")} ${call("r.x.ax = 5; r.x.bx = 1;")}`)).toBe(
      "1 50 60,1 30 40,",
    );
  });
});

test(
  "an 8-connected recursive fill covers the whole screen, with no border to stop it",
  SLOW,
  () => {
    const fill = `void fill(int x, int y, int ink, int edge) {
    if (getpixel(x, y) == edge || getpixel(x, y) == ink) return;
    putpixel(x, y, ink);
    for (int i = 0; i < 9; i++) if (i != 4) fill(x + i % 3 - 1, y + i / 3 - 1, ink, edge);
  }`;
    const machine = new Hardware(
      resolveSetup({}),
      loadProgram("fill.c", cProgram("fill(9, 9, RED, WHITE);", fill)),
    );
    expect(finish(toEnd(machine, { maxTimeNs: 60e9 }))).toBe("done");
    const { data } = pageOf(machine);
    expect(data.every((byte, i) => i % 4 !== 0 || byte === 0xaa)).toBe(true);
  },
  120_000,
);

test("in C++, WinBGIm's arguments are optional, and the mouse's are references", () => {
  const source = `#include <time.h>
    #include <graphics.h>
    #include <stdio.h>
    struct POINT { float x, y; };
    class Rectangle { public: int left; };
    int main() {
      initwindow(64, 48); initwindow(80, 60, "Title", 0, 0, true); initwindow(96, 72, "Title");
      int x = 0, y = 0; getmouseclick(WM_LBUTTONDOWN, x, y);
      POINT p = {1.5, 2}; Rectangle r; r.left = time(NULL) > 0; DWORD width = getwindowwidth();
      setfillstyle(SOLID_FILL, RED); line(p.x, p.y, 9, 9);
      printf("%d %lu %g %d", x, width, p.x, r.left); closegraph(); closegraph(ALL_WINDOWS);
      while (!kbhit());
    }`;
  let printed = "";
  const machine = new Hardware(resolveSetup({}), loadProgram("test.cpp", source), {
    onConsole: (byte) => {
      printed += String.fromCharCode(byte);
    },
  });
  expect([finish(toEnd(machine, { maxTimeNs: 1e9 })), printed]).toEqual(["done", "-1 96 1.5 1"]);
});
