/** BGI's calls return drawn, so whatever pauses or looks at the world first waits for the queue. */
import { expect, test } from "vitest";
import { loadProgram, Machine } from "../../src/index.ts";
import { drawing, pictureOf } from "../support/pictures.ts";
import { buildC } from "../support/run-c.ts";

const HEADERS = "#include <flyback.h>\n#include <display-file.h>\n#include <time.h>\n#include <unistd.h>";
const SLOW_PICTURE = "cleardevice(); bar(0, 0, 639, 479);";

test("pauses, keys, clocks and the mouse wait for the picture", () => {
  const calls = `delay(0) sleep(0) Sleep(0) usleep(0) getch() getchar() kbhit() clock() time(0) mousex()
    ismouseclick(WM_LBUTTONDOWN) GetAsyncKeyState(VK_UP) GetTickCount()`.split(/\s+/);
  const body = ["0", ...calls].map((call) => `${SLOW_PICTURE} ${call}; printf("%d", DISPLAY_BUSY);`);
  const { output } = pictureOf(drawing(body.join("\n"), HEADERS), { input: "a\n" });
  expect(output).toBe(`1${"0".repeat(calls.length)}`);
});

test("a delay holds the finished picture for all of its time", () => {
  const { output } = pictureOf(
    drawing(
      `unsigned start = TIMER_LOW; ${SLOW_PICTURE} display_finish(); unsigned drawn = TIMER_LOW - start;
      start = TIMER_LOW; ${SLOW_PICTURE} delay(5); printf("%d", (TIMER_LOW - start - drawn + 500) / 1000);`,
      HEADERS,
    ),
  );
  expect(output).toBe("5");
});

test.each([
  ["starts a file", "display_start(file);"],
  ["writes the registers", "DISPLAY_LIMIT = 0; DISPLAY_START = (unsigned)file;"],
  ["queues a jump", "DISPLAY(DF_JUMP, (int)file);"],
])("a program that %s that never ends is not held up", (_, start) => {
  const program = drawing(
    `static int file[4] = {DF_HEADER(DF_WAIT, 1), 0, DF_HEADER(DF_JUMP, 1)}; file[3] = (int)file;
    line(0, 0, 9, 9); ${start} delay(1); puts("on");`,
    HEADERS,
  );
  const machine = new Machine(loadProgram("test.c", program));
  machine.run({ frames: 2 });
  expect(machine.output).toBe("on\n");
});

test("a program that draws nothing links nothing that draws", () => {
  const { symbols } = buildC("#include <dos.h>\nint main(void) { delay(1); clrscr(); return getch(); }");
  expect([symbols.has("delay"), symbols.has("display_append")]).toEqual([true, false]);
});
