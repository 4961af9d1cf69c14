/** Whatever is done to a project or a picture ends in a result, or in a message that says where. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, loadProject, Machine } from "../../src/index.ts";
import { decodePicture } from "../../src/program/pictures/index.ts";
import { casesToTry } from "../support/effort.ts";
import { pictureFiles } from "../support/projects.ts";

const PICTURES = pictureFiles(12, (x, y) => (x << 20) | (y << 12) | (x * y));

const PROJECT = {
  "main.cpp": `#include <graphics.h>
#include "shapes/ball.h"
extern "C" int level(const char *name);
int main() { Ball ball(level("level.txt")); readimagefile("sky.png", 0, 0, 9, 9); ball.draw(); }
`,
  "shapes/ball.h": `#pragma once
template <class T> inline T twice(T n) { return n + n; }
class Ball { int r; public: static int made; Ball(int r); virtual void draw() const; };
`,
  "shapes/ball.cpp": `#include "ball.h"
int Ball::made = twice(0);
Ball::Ball(int r) : r(twice(r)) { made++; }
void Ball::draw() const { circle(50, 50, r); }
`,
  "level.c": `#include <stdio.h>
int level(const char *name) { int n = 1; FILE *file = fopen(name, "r"); if (file) fscanf(file, "%d", &n); return n; }
`,
  "level.txt": "7\r\n",
  "sky.png": PICTURES.png,
};

const edits = fc.array(
  fc.record({
    at: fc.nat(),
    cut: fc.constantFrom(0, 1, 1, 4, 30, 10_000),
    put: fc.uint8Array({ maxLength: 2 }),
  }),
  { minLength: 1, maxLength: 3 },
);

function damaged(contents: string | Uint8Array, changes: { at: number; cut: number; put: Uint8Array }[]) {
  const bytes = [...Buffer.from(contents)];
  for (const { at, cut, put } of changes) bytes.splice(at % (bytes.length + 1), cut, ...put);
  return Uint8Array.from(bytes);
}

test.each(Object.entries(PICTURES))(
  "a damaged %s gives as many pixels as it says, or a reason",
  (_, bytes) => {
    const overwrites = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 3 });
    fc.assert(
      fc.property(fc.option(edits), overwrites, (changes, bytesPut) => {
        const overwritten = bytesPut.reduce((all, [at, byte]) => all.with(at, byte), bytes);
        const picture = decodePicture(damaged(overwritten, changes ?? []));
        if (picture instanceof InputError) return void expect(picture.message).toMatch(/^is /);
        const [width, height] = new Uint32Array(picture.buffer);
        expect(picture.length).toBe(8 + 4 * width * height);
      }),
      { seed: 10, numRuns: casesToTry(100) },
    );
  },
);

test("the undamaged project draws its ball", () => {
  const machine = new Machine(loadProject("game", PROJECT));
  machine.run();
  expect([machine.pixel(50 + 14, 50), machine.warnings]).toEqual([0xffffff, []]);
});

test("a project with a file damaged or lost runs, or is refused at a place in it", () => {
  const names = Object.keys(PROJECT) as (keyof typeof PROJECT)[];
  fc.assert(
    fc.property(fc.constantFrom(...names), fc.option(edits), (name, changes) => {
      const { [name]: contents, ...others } = PROJECT;
      try {
        const files = changes ? { ...others, [name]: damaged(contents, changes) } : others;
        new Machine(loadProject("game", files)).run({ frames: 2 });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(["game", ...names]).toContain(
          typeof error.place === "object" ? error.place.file : error.place,
        );
      }
    }),
    { seed: 10, numRuns: casesToTry(15) },
  );
});
