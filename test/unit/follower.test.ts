/** The rules on flashing and reduced motion, as a close-up keeps them. */
import { expect, test } from "vitest";
import type { Picture } from "../../devices/camera/develop.ts";
import type { Lens } from "../../devices/camera/optics.ts";
import type { Mask } from "../../devices/screen.ts";
import { type Circumstances, Follower } from "../../web/beam/follower.ts";

const TRIADS: Mask = { kind: "delta", pitch: 1 / 500, gunPerLayer: true };

/** White upright bars, each `bar` dots wide in every `period`. */
function bars(bar: number, period: number, mask?: Mask): Picture {
  const data = Uint8Array.from({ length: 4 * 640 * 48 }, (_, at) =>
    ((at >> 2) % 640) % period < bar ? 255 : 0,
  );
  const light = { width: 640, height: 48, data };
  const face = { surface: "lines", aspect: 4 / 3, size: 1, defocusRows: 0, headroom: 1, mask } as const;
  const colours = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ] as const;
  return { light, glow: light, colours, face, halation: 0 };
}

/** Three seconds at 60 pictures a second, of a beam that goes to the right. */
function film(dotsASecond: number, circumstances: Partial<Circumstances>) {
  const aimAt = (frame: number) => ({ x: (0.1 + (dotsASecond * frame) / 60 / 640) % 1, y: 0.5, zoom: 10 });
  const follower = new Follower(aimAt(0));
  const usual = { picture: undefined, isPlaying: true, wantsStillness: false, allowsFlicker: false };
  return Array.from({ length: 180 }, (_, frame) => ({
    spot: aimAt(frame).x,
    ...follower.lensAt(aimAt(frame), (1000 * frame) / 60, { ...usual, ...circumstances }),
  }));
}

/** The most times in any second that something differs from one picture to the next. */
function mostChanges(lenses: Lens[], read: (lens: Lens) => unknown): number {
  const changes = lenses.map((lens, i) => i > 0 && read(lens) !== read(lenses[i - 1]));
  return Math.max(...changes.map((_, i) => changes.slice(i, i + 60).filter(Boolean).length));
}

const moves = (lenses: Lens[]) => mostChanges(lenses, ({ x }) => x);

test("bars do not flash more than three times a second in a close-up, unless flicker is allowed", () => {
  const isOnBar = ({ x }: Lens) => (320 + ((x - 0.5) * 640) / 0.975) % 8 < 4;
  const picture = bars(4, 8);
  const guarded = film(70, { picture });
  expect(mostChanges(guarded, isOnBar)).toBeLessThanOrEqual(6);
  expect(guarded.filter(({ x, zoom, spot }) => Math.abs(x - spot) * zoom > 0.5)).toEqual([]);
  expect(mostChanges(film(70, { picture, allowsFlicker: true }), isOnBar)).toBeGreaterThan(15);
});

test("a few thin lines on black are ridden past smoothly", () => {
  expect(moves(film(70, { picture: bars(1, 60) }).slice(120))).toBe(59);
});

test("a mask is sharp only while at most three triads a second slide by", () => {
  const picture = bars(1, 1, TRIADS);
  expect(film(2, { picture }).at(-1)?.maskContrast).toBe(1);
  expect(film(5, { picture }).at(-1)?.maskContrast).toBe(0);
  const standing = film(70, { picture, closeUp: { zoom: 10, followsAcross: true, widthsASecond: 70 / 640 } });
  expect(moves(standing)).toBeLessThanOrEqual(2);
  expect(standing.at(-1)?.maskContrast).toBeUndefined();
});

test.each([70, 400])(
  "with reduced motion, at %d dots a second, there are at most two cuts a second",
  (speed) => {
    expect(moves(film(speed, { wantsStillness: true }))).toBeOneOf([1, 2]);
  },
);
