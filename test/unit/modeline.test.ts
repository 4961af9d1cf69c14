import { expect, test } from "vitest";
import { findMode } from "../../src/video/modes.ts";
import { refusalOf, runToEnd } from "../support/machines.ts";

const XGA = {
  ...{ pixelClockKHz: 63_500, hActive: 1024, hSyncStart: 1072, hSyncEnd: 1176, hTotal: 1328 },
  ...{ vActive: 768, vSyncStart: 771, vSyncEnd: 775, vTotal: 798 },
  ...{ hSyncPositive: false, vSyncPositive: true, interlaced: false, scanRepeat: 1 },
};
const NUMBERS = "1024 1072 1176 1328  768 771 775 798";

const SPELLINGS = {
  cvt: `# 1024x768 59.92 Hz (CVT 0.79M3) hsync: 47.82 kHz; pclk: 63.50 MHz\nModeline "1024x768_60.00"   63.50  ${NUMBERS} -hsync +vsync\n`,
  gtf: `\r\n  # 1024x768 @ 60.00 Hz (GTF) hsync: 47.70 kHz; pclk: 63.50 MHz\r\n  Modeline "1024x768_60.00"  63.50  ${NUMBERS}  -HSync +Vsync\r\n\r\n`,
  "cvt, joined into one line by the shell": `# 1024x768 59.92 Hz (CVT 0.79M3) hsync: 47.82 kHz; pclk: 63.50 MHz Modeline "1024x768_60.00" 63.50 ${NUMBERS} -hsync +vsync`,
  "the Xorg log": `[    21.774] (II) modeset(0): Modeline "1024x768"x59.9   63.50  ${NUMBERS} -hsync +vsync (47.8 kHz eP)`,
  "xrandr --newmode": `xrandr --newmode 1024x768_60.00 63.50 ${NUMBERS} -hsync +vsync`,
  "xrandr --verbose": `  1024x768 (0x4d) 63.500MHz -HSync +VSync *current +preferred
        h: width  1024 start 1072 end 1176 total 1328 skew    0 clock  47.82KHz
        v: height  768 start  771 end  775 total  798           clock  59.92Hz`,
  "xorg.conf's long form":
    'Mode "xga"\n DotClock 63.5\n HTimings 1024 1072 1176 1328\n VTimings 768 771 775 798\n Flags "-HSync" "+VSync"\nEndMode',
  "bare numbers": `63.5 ${NUMBERS} +vsync`,
  "a name that is a keyword": `Modeline "mode (my flags)" 63,50 ${NUMBERS} +vsync Composite`,
};

test.each(Object.entries(SPELLINGS))("reads a modeline from %s", (_tool, text) => {
  expect(findMode(text, "--mode").timing).toEqual(XGA);
});

test("an interlaced modeline with an even total runs as given, with a warning", () => {
  const warnings: string[] = [];
  const text =
    'Modeline "1920x1080_30.00"   82.00  1920 1984 2176 2432  1080 1083 1088 1124 interlace -hsync +vsync';
  const mode = findMode(text, "--mode", ({ message }) => warnings.push(message));
  expect(warnings).toEqual([expect.stringContaining("the fields pair")]);
  const [{ raster }] = runToEnd("", { mode }).records;
  expect(raster).toMatchObject({
    lines: 1124,
    fields: [
      { lines: 562, firstY: 0 },
      { lines: 562, firstY: 1 },
    ],
  });
});

test.each([
  ["VGA", "dmt-0x04"],
  ["800x600", "dmt-0x09"],
  ["1024 x 768 @ 75 Hz", "dmt-0x12"],
  ["640x350", "dmt-0x01"],
  ["DMT-0x0F", "dmt-0x0f"],
  ["576i", "cea-21"],
  ["1080p", "cea-16"],
])("%s names %s", (name, id) => {
  expect(findMode(name, "--mode").id).toBe(id);
});

test.each([
  ["640x480@61", "--mode: unknown mode '640x480@61'; did you mean '640x480@60'?"],
  [
    "25 640 600 752 800 480 490 492 525",
    "--mode:1:8: the start of horizontal sync is 600, but must be from 640",
  ],
  ["25 640 656 752 800 480 490 492", "--mode:1:28: the modeline ends before the vertical total"],
  ["25 640 656 752 800 480 490 492 525 1", "--mode:1:36: one number too many"],
  [
    "25 640 656 752 800 480 490 492 525 interlce",
    "--mode:1:36: 'interlce' is neither a number nor a modeline flag; did you mean 'interlace'?",
  ],
  ["# big\n25 99999 1 1 1 1 1 1 1", "--mode:2:4: the width is 99999, but must be from 1 to 4096"],
  ["0 640 656 752 800 480 490 492 525", "--mode:1:1: the dot clock, in kHz, is 0"],
  ["900 2 2 3 3 2 2 3 3", "--mode:1:1: the dot clock is too fast for these totals"],
  ["25 640.5 656 752 800 480 490 492 525", "--mode:1:4: the width must be a positive whole number"],
])("refuses %j", (text, message) => {
  expect(refusalOf(() => findMode(text, "--mode"))).toContain(message);
});
