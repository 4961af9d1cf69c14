/** The camera that follows the beam, on machines that are played as the page's worker plays them. */
import { mkdirSync, writeFileSync } from "node:fs";
import { encode } from "fast-png";
import { expect, onTestFinished, test, vi } from "vitest";
import type { Picture } from "../../devices/camera/develop.ts";
import { toFace, viewOf, WHOLE_FACE } from "../../devices/camera/optics.ts";
import { photograph } from "../../devices/camera/photograph.ts";
import { loadProgram, Machine } from "../../src/index.ts";
import { type ProgramBundle, singleFile } from "../../src/program/bundle.ts";
import { aimAt, cut } from "../../web/beam/follow.ts";
import { Follower } from "../../web/beam/follower.ts";
import { GLIDE_CUT_ZOOM } from "../../web/beam/glide.ts";
import { presenterOf } from "../../web/displays/presenter.ts";
import { blurred, focused } from "../../web/tube/scene.ts";
import { advanceSlowly, advanceSteadily } from "../../web/worker/advance.ts";
import { buildProgram } from "../../web/worker/build-program.ts";
import { Emulator } from "../../web/worker/emulator.ts";
import { APPROACH_S, exposureRule, paceAt, speedAt } from "../../web/worker/pace.ts";
import type { Report } from "../../web/worker/protocol.ts";
import { Reporter } from "../../web/worker/reporter.ts";
import { Session } from "../../web/worker/session.ts";
import { SLOW } from "../support/effort.ts";
import { SUNDOWN, vgaTimeNs } from "../support/moments.ts";

/** Plays a machine to a camera that follows it, at so many pictures a second. */
function filming(
  program: ProgramBundle,
  machine: string,
  startNs: number,
  picturesASecond: number,
  cutZoom?: number,
) {
  const session = new Session({ program, machine }, buildProgram({ program, machine }));
  const reporter = new Reporter(session);
  session.goTo(startNs, session.tempo.frameNs);
  let picture = reporter.report(1, false).picture as Picture;
  const follower = new Follower(WHOLE_FACE);
  let nowMs = 0;
  let owedNs = 0;
  const next = (position: number, wantsPicture = true) => {
    const speed = speedAt(position, session.tempo);
    owedNs += (speed * 1e9) / picturesASecond;
    owedNs -=
      exposureRule({ position, allowFlicker: false }, session.tempo) === "passing"
        ? advanceSlowly(session, owedNs, wantsPicture)
        : advanceSteadily(session, owedNs, "frames", wantsPicture);
    const report = reporter.report(1, false);
    picture = report.picture ?? picture;
    const { readout } = report;
    const view = viewOf(picture.face);
    nowMs += 1000 / picturesASecond;
    const lens = follower.lensAt(aimAt(readout, view, speed, undefined), nowMs, {
      picture,
      isPlaying: true,
      wantsStillness: false,
      allowsFlicker: false,
      cutZoom,
    });
    const [x, y] = toFace(readout.beam?.u ?? 0, readout.beam?.v ?? 0, view);
    return {
      readout,
      picture,
      lens,
      offCentre: lens.zoom * Math.max(Math.abs(x - lens.x), Math.abs(y - lens.y)),
    };
  };
  return { session, next };
}

test("at 70 dots a second the view rides close to the spot, draws back for the retrace, and does not lose it", () => {
  const { next } = filming(singleFile("a.df", "end"), "raster", vgaTimeNs(1, 440, 200), 30);
  next(0.25);
  const frames = Array.from({ length: 270 }, () => next(0.25, false));
  const zoomsWhen = (name: string | undefined) =>
    frames
      .filter(({ readout }) => presenterOf(readout).flight(readout)?.name === name)
      .map(({ lens }) => lens.zoom);
  expect(Math.max(...zoomsWhen(undefined))).toBeGreaterThan(9);
  expect(Math.min(...zoomsWhen("horizontal retrace"))).toBeLessThan(5);
  expect(frames.at(-1)?.lens.zoom).toBeGreaterThan(9);
  expect(frames.filter(({ offCentre }) => offCentre > 0.55)).toEqual([]);
});

test("with reduced motion the view stands still until the spot is about to leave it", () => {
  const camera = { x: 0.5, y: 0.5, zoom: 10 };
  expect(cut(camera, { ...camera, x: 0.53 })).toBe(camera);
  expect(cut(camera, { ...camera, x: 0.55 }).x).toBe(0.55);
});

test("the listing is of whole instructions, even after operands that look like some", () => {
  // As words, 5 is `clear`, and 0x224 the head of a `point`.
  const lines = [
    "line 9 9 90 9",
    "line 99 548 5 5",
    "color 14",
    "line 5 5 400 300",
    "circle 99 99 50",
    "end",
  ];
  const { next } = filming(singleFile("a.df", lines.join("\n")), "vector", 16_666_667, 1);
  const listings = Array.from({ length: 40 }, (_, i) => next(0.2, i === 0).readout.listing ?? []);
  const onThird = listings.findLast((listing) => listing[3]?.isPresent);
  expect(onThird?.map(({ text }) => text)).toEqual(lines);
});

test.each(["shadow-mask", "raster", "vector", "dvst", "penetration", "tv", "raster-shared", "lcd", "plasma"])(
  "the first example draws on %s with no warning",
  SLOW,
  (name) => {
    const machine = new Machine(loadProgram(SUNDOWN.name, SUNDOWN.files.get(SUNDOWN.name) ?? ""), {
      machine: name,
    });
    machine.run({ timeNs: 300e6 });
    expect([machine.warnings, machine.fault]).toEqual([[], undefined]);
    // The top of the sun, which on a vector tube is in lines.
    const light = machine.light();
    expect(
      Math.max(...Array.from({ length: 20 }, (_, i) => light.at(0.5, 0.3 + i / 1000)[1])),
    ).toBeGreaterThan(0.2);
  },
);

/** With FLYBACK_SCREENSHOTS set it saves the frames of the README's animation. */
test("a glide gets from real time to the very dot that it was sent to, within seven seconds", SLOW, () => {
  const picturesASecond = 60;
  const { session, next } = filming(
    SUNDOWN,
    "shadow-mask",
    vgaTimeNs(12, 0, 0),
    picturesASecond,
    GLIDE_CUT_ZOOM,
  );
  let frames = 0;
  const zooms: number[] = [];
  const film = (position: number) => {
    const { picture, lens, readout } = next(position);
    zooms.push(lens.zoom);
    if (frames++ % 4 === 0 && process.env.FLYBACK_SCREENSHOTS) {
      mkdirSync("test/screenshots/glide", { recursive: true });
      const image = photograph(blurred(picture, lens), 440, focused(lens, picture.face));
      writeFileSync(`test/screenshots/glide/${1000 + frames}.png`, encode({ ...image, channels: 4 }));
    }
    return readout;
  };

  const towardsNs = vgaTimeNs(13 + Math.ceil(60 * APPROACH_S), 420, 173);
  const positionNow = () =>
    paceAt({ position: 1, allowFlicker: false, towardsNs }, session.machine.timeNs, session.tempo).position;
  let readout = film(1);
  while (positionNow() > 0.04) readout = film(positionNow());
  expect(frames / picturesASecond).toBeLessThan(7);
  expect(readout.display).toMatchObject({ x: expect.closeTo(419, -0.7), y: 173 });

  for (let stay = 0; stay < 2.8 * picturesASecond; stay++) film(0.04);
  // One cut from the whole face, and a smooth ride from there.
  expect(zooms.filter((zoom, i) => zoom > 1.2 * zooms[i - 1])).toEqual([expect.closeTo(GLIDE_CUT_ZOOM, 0)]);
  for (let position = 0.3; position < 1.3; position += 1 / picturesASecond)
    readout = film(Math.min(1, position));
  expect(readout.exposureNs).toBeCloseTo(session.tempo.frameNs, -1);
});

test("slow motion straight after real time still shows the picture ahead of the beam", () => {
  const white = singleFile("a.df", "fillpolygon 0 0 640 0 640 480 0 480");
  const { session, next } = filming(white, "raster", vgaTimeNs(1, 0, 100), 60);
  session.camera.keepAfterimage(false);
  session.run({ timeNs: vgaTimeNs(6, 0, 0) });
  session.camera.keepAfterimage(true);
  const { light } = next(0.4).picture;
  // By then P4 itself gives a code of 0.
  expect(light.data[4 * (200 * light.width + 320)]).toBeGreaterThan(30);
});

test("a pause leaves the spot at the registers' pixel, though a slow page has been dropping pictures", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const emulator = new Emulator();
  const reports: Report[] = [];
  emulator.connect(([report]) => {
    reports.push(report);
    return new Promise((resolve) => setTimeout(() => resolve([]), 10_000));
  });
  await emulator.load(
    { program: singleFile("a.df", "floodfill 0 0"), machine: "raster", mode: "classroom" },
    true,
  );
  emulator.setPace({ position: 0.25, allowFlicker: false });
  emulator.play();
  await vi.advanceTimersByTimeAsync(1000);
  emulator.pause();
  const { picture, readout } = reports[reports.length - 1];
  expect(readout.display).toMatchObject({ x: Math.floor(32 * (picture?.spot?.u ?? 0)), y: 0 });
  expect(picture?.spot?.u).toBeGreaterThan(0.2);
});
