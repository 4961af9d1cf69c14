/** What courses have added to WinBGIm, and that the additions leave a program's own names alone. */
import { expect, test } from "vitest";
import { loadProgram, Machine } from "../../src/index.ts";
import { drawing, pictureOf } from "../support/pictures.ts";

const name = "test.cpp";

test.each([8, 24] as const)("an IMAGE is loaded, stretched and made transparent at %i bits", (depth) => {
  const { colourAt, output } = pictureOf(
    drawing(`putpixel(0, 0, RED); putpixel(1, 0, GREEN); writeimagefile("two.bmp", 0, 0, 1, 0);
      IMAGE *image = loadBMP("two.bmp");
      printf("%d %d %d", imagewidth(image), imageheight(image), imagegetpixel(image, 1, 0));
      putimage(0, 1, image, COPY_PUT, 4); putimage(0, 3, image, TRANSPARENT_PUT);
      imageputpixel(image, 0, 0, BLUE); putimage(0, 4, image);`),
    { name, depth },
  );
  const [R, G, B] = [0xaa0000, 0x00aa00, 0x0000aa];
  expect(output).toBe("2 1 2");
  expect([2, 3, 4].map((y) => [0, 1, 2, 3].map((x) => colourAt(x, y)))).toEqual([
    [R, R, G, G],
    [0, G, 0, 0],
    [B, G, 0, 0],
  ]);
});

test("setbkmode keeps what is behind text", () => {
  const program = drawing(
    `bar(0, 0, 20, 9); outtextxy(0, 0, " "); setbkmode(TRANSPARENT); outtextxy(8, 0, " ");`,
  );
  expect(pictureOf(program, { name }).block(6, 0, 4, 1)).toEqual(["..ff"]);
});

test("getmouse waits for a button to be let go", () => {
  const source = `#include <graphics.h>
    int main() { int x, y; opengraphsize(64, 48); getmouse(x, y); printf("%d %d %d", x, y, buttonhit()); }`;
  const machine = new Machine(loadProgram(name, source));
  machine.point({ x: 1, y: 2, buttons: 2 }, 50e6);
  machine.point({ x: 3, y: 4, buttons: 0 }, 80e6);
  machine.run({ timeNs: 120e6 });
  expect(machine.output).toBe("3 4 0");
});

test("a program's own window is called, though conio.h's would fit better", () => {
  const own = 'void window(float left, float top, float right, float bottom) { printf("own"); }';
  expect(pictureOf(drawing("window(1, 2, 3, 4);", own), { name }).output).toBe("own");
  const ownClass = 'struct window { window(int side) { printf("%d", side); } };';
  expect(pictureOf(drawing("window first(1); window(2);", ownClass), { name }).output).toBe("12");
  const conios = drawing(
    'window(11, 3, 20, 9); struct text_info i; gettextinfo(&i); printf("%d", i.winbottom);',
  );
  expect(pictureOf(conios, { name }).output).toBe("9");
});
