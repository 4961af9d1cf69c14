/** The page's keys and pointer, where the machine has been stepped back. */
import { expect, test } from "vitest";
import { singleFile } from "../../src/program/bundle.ts";
import { buildProgram } from "../../web/worker/build-program.ts";
import { Session } from "../../web/worker/session.ts";

const MS = 1e6;

const SHOWS_KEYS = `
  int main(void) {
    for (int before = 0;; delay(5)) {
      int held = (GetAsyncKeyState(VK_LEFT) < 0) + 2 * (GetAsyncKeyState(VK_UP) < 0);
      if (held != before) printf("%d", before = held);
    }
  }`;

function sessionOf(main: string) {
  const text = `#include <graphics.h>\n#include <stdio.h>\n#include <windows.h>\n${main}`;
  const settings = { program: singleFile("a.c", text), machine: "raster", mode: "classroom" };
  const session = new Session(settings, buildProgram(settings));
  const after = (ms: number) => {
    session.run({ timeNs: ms * MS });
    return session.console.text;
  };
  return { session, input: session.input, after };
}

/** The left arrow is held from 50 to 150 ms, and the machine is then taken back to 100 ms. */
function backInMidPress() {
  const { session, input, after } = sessionOf(SHOWS_KEYS);
  after(50);
  input.press("ArrowLeft", undefined);
  after(100);
  input.release("ArrowLeft");
  expect(after(50)).toBe("10");
  session.goTo(100 * MS, MS);
  expect(session.console.text).toBe("1");
  return { input, after };
}

test("a release happens again at its time, though the tube loses focus and is clicked in the past", () => {
  const { input, after } = backInMidPress();
  input.releaseKeys();
  input.release("Tab");
  input.point({ x: 1, y: 1, buttons: 1 });
  expect([after(40), after(40)]).toEqual(["1", "10"]);
});

test("a new key in the past leaves no old one stuck down", () => {
  const { input, after } = backInMidPress();
  input.press("ArrowUp", undefined);
  expect(after(200)).toBe("12");
});

test("a tap that takes no emulated time is still seen", () => {
  const { input, after } = sessionOf(SHOWS_KEYS);
  input.press("ArrowUp", undefined);
  input.release("ArrowUp");
  expect(after(100)).toBe("20");
});

test("so is a click that takes none, and two such clicks stay two", () => {
  const { input, after } = sessionOf(`int main(void) {
    for (int before = 0, x, y;; delay(5)) {
      int held = GetAsyncKeyState(VK_LBUTTON) < 0;
      if (held != before) printf("%d", before = held);
      for (; ismouseclick(WM_LBUTTONDOWN); putchar('c')) getmouseclick(WM_LBUTTONDOWN, &x, &y);
    }
  }`);
  const click = () => [1, 0].map((buttons) => input.point({ x: 1, y: 1, buttons }));
  after(20);
  click();
  expect(after(20)).toBe("1c");
  click();
  expect(after(100)).toBe("1cc0");
});

test("the host's repeats are not kept, and a key that the machine lacks still types", () => {
  const { session, input } = sessionOf(SHOWS_KEYS);
  for (let i = 0; i < 3; i++) input.press("KeyA", "a");
  input.press("IntlBackslash", "<");
  input.release("IntlBackslash");
  expect(session.hardware.inputs.past.map(({ type }) => type)).toEqual(["a", "<"]);
});

test("moves are not kept until the pointer is read, and it is then found where it was left", () => {
  const { session, input, after } = sessionOf(
    'int main(void) { delay(100); while (!mousex()); printf("%d %d", mousex(), mousey()); }',
  );
  for (const x of [5, 6, 7]) input.point({ x, y: 9, buttons: 0 });
  after(50);
  expect(session.hardware.inputs.past).toEqual([]);
  after(100);
  expect(after(50)).toBe("7 9");
});
