/** Messages about a name or a header that is missing say why it is. */
import { expect, test } from "vitest";
import { SYSTEM_MEMORY } from "../../../src/bus/memory-map.ts";
import { link, MissingNameError } from "../../../src/compiler/index.ts";
import { buildC } from "../../support/run-c.ts";
import { errorFrom, objectOf, RUNTIME } from "./rig.ts";

const inMain = (body: string) => `#include <graphics.h>
#define WIDTH 640
typedef struct { int radius; } Ball;
void draw_wheel(void) {}
int main() { int counter = 0, x1 = 0; Ball ball; ${body} }`;

const messageFor = (source: string, name: string) => errorFrom(() => buildC(source, name)).message;

const IN_BOTH_LANGUAGES = [
  [inMain("countr++;"), /did you mean 'counter'\?$/],
  [inMain("counter = WIDHT;"), /did you mean 'WIDTH'\?$/],
  [inMain("cirlce(1, 2, 3);"), /did you mean 'circle'\?$/],
  [inMain("drawWheel();"), /did you mean 'draw_wheel'\?$/],
  [inMain("setcolor(Red);"), /did you mean 'RED'\? Capital letters count$/],
  [inMain("ball.raduis = 1;"), /did you mean 'radius'\?$/],
  [inMain("Bal other;"), /did you mean 'Ball'\?$/],
  [inMain("Foo other;"), /is not the name of a type$/],
  [inMain("Base other;"), /is not the name of a type$/],
  [inMain("retrun counter;"), /did you mean 'return'\?$/],
  [inMain("While (counter) { }"), /did you mean 'while'\? Capital/],
  [inMain("x2 = 1;"), /'x2' has not been declared$/],
  [inMain("select = 1;"), /'select' has not been declared$/],
  [inMain("void enable(int); enable(1);"), /left out of the project\?$/],
  [inMain("Dword count;"), /did you mean 'DWORD'\?/],
  [inMain("initgraph(640, 480, 0);"), /for EasyX or EGE/],
  [`struct IMAGE { int a; };\n${inMain("struct IMAGE own; countr++;")}`, /did you mean 'counter'\?$/],
  [inMain("counter = O_RDONLY;"), /it needs #include <fcntl.h>$/],
  [inMain("initgraph(WIDTH, 480);"), /width and a height, so this program is for EasyX or EGE/],
  [inMain("IMAGE picture;"), /part of EasyX or EGE/],
  [inMain("tgamma(4);"), /part of standard C, but Flyback's library lacks it/],
  [`${inMain("")}\nOutput:\na circle`, /'Output:' is outside any function/],
  [`struct point { int x; };\n${inMain("struct piont p;")}`, /did you mean 'point'\?$/],
  [inMain("BeginBatchDraw();"), /'BeginBatchDraw'.* part of EasyX or EGE/],
  [inMain("glutMainLoop();"), /part of OpenGL/],
  [inMain("fork();"), /no operating system/],
  [inMain("void wheel(int); wheel(1);"), /'wheel.*' is declared, but no file .* left out of the project\?$/],
  ["#include <grahpics.h>", /did you mean <graphics.h>\?$/],
  ["#include <conio>", /did you mean <conio.h>\?$/],
  ['#include "player.h"', /'player.h'; is a file left out of the project\?$/],
  ["#include <easyx.h>", /part of EasyX or EGE/],
  ["#include <GL\\glut.h>", /part of OpenGL/],
  ['#include "SDL2/SDL.h"', /part of SDL/],
  ["#include <SFML/Graphics.hpp>", /part of SFML/],
  ["#inlcude <stdio.h>", /did you mean 'include'\?$/],
  ["int Main() { return 0; }", /is 'Main' meant to be it\?$/],
] as const;

test.each(
  ["a.c", "a.cpp"].flatMap((name) =>
    IN_BOTH_LANGUAGES.map(([source, message]) => ({ name, source, message })),
  ),
)("$name: $message", ({ name, source, message }) => {
  expect(messageFor(source, name)).toMatch(message);
});

function missingFrom(...texts: string[]): unknown {
  try {
    return link(
      texts.map((text, index) => objectOf(text, {}, `${index}.c`)),
      [RUNTIME],
      SYSTEM_MEMORY,
    );
  } catch (error) {
    return error;
  }
}

test.each([
  ["void wheels(void) {} void cart(void) { wheels(); }", /left out of the project\?$/],
  ["void Wheel(void) {}", /or is 'Wheel' meant to be it\?$/],
  ["static void wheel(void) {} void cart(void) { wheel(); }", /defined in 1.c, but as 'static'/],
])("beside %j, the link error carries the missing name", (other, message) => {
  const error = missingFrom("void wheel(void); int main(void) { wheel(); }", other);
  expect(error).toBeInstanceOf(MissingNameError);
  expect(error).toMatchObject({
    missingName: "wheel",
    mayBeInAnotherFile: true,
    message: expect.stringMatching(message),
  });
});
