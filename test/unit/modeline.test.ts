import { describe, expect, test } from "vitest";
import { resolveSetup } from "../../src/setup/setup.ts";
import { findMode } from "../../src/video/modes.ts";
import type { Mode } from "../../src/video/timing.ts";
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

function read(text: string) {
  const warnings: string[] = [];
  return { ...findMode(text, "--mode", ({ message }) => warnings.push(message)), warnings };
}

describe("among all that a tool prints", () => {
  const MODELINE = `63.50 ${NUMBERS} -hsync +vsync`;
  const OTHER = "25.175 640 656 752 800 480 490 492 525 -hsync -vsync";
  const verbose = (marks: string) => `  640x480 (0x4c) 25.175MHz -HSync -VSync +preferred
        h: width   640 start  656 end  752 total  800 skew    0 clock  31.47KHz
        v: height  480 start  490 end  492 total  525           clock  59.94Hz
${SPELLINGS["xrandr --verbose"].replace("*current +preferred", marks)}`;

  test.each([
    [
      "1024x768_59.92",
      `CVT:  1024x768    59.920132 Hz   4:3     47.816 kHz     63.500000 MHz\n  Modeline "1024x768_59.92" ${MODELINE}\nChecksum: 0x2b`,
    ],
    [
      "Mode 0",
      `Checksum Correct\n\nSection "Monitor"\n\tIdentifier "A"\n\tDisplaySize 530 300\n\tModeline \t"Mode 0" ${MODELINE} \nEndSection`,
    ],
    ["Mode 1", `Section "Monitor" # Digital Display Modeline "Mode 1" ${MODELINE} EndSection`],
    [
      "1024x768_59 47.816265KHz 59.920132Hz",
      `Switchres: Calculating best video mode for 1024x768@60.000000 orientation: normal\nSwitchres: Modeline "1024x768_59 47.816265KHz 59.920132Hz" ${MODELINE}\n`,
    ],
    ["joined", `DTD 1: 1024x768 Modeline "joined" ${MODELINE} Display Product Name: 'A' Checksum: 0x2b`],
    ["listed", `Switchres: [  1] 1024x 768 @ 59 : XRANDR timing "listed" ${MODELINE}`],
    ["mode #2 (63.5 MHz)", `Modeline "mode #2 (63.5 MHz)" ${MODELINE} # the good one`],
    ["xga", `$ xrandr --newmode 'xga' \\\n  ${MODELINE} && xrandr --addmode VGA-1 xga`],
    ["twice", `Modeline "twice" ${MODELINE}\nxrandr --newmode "twice" ${MODELINE}`],
    ["live", `# This modeline is for 60 Hz\n#Modeline "old" ${OTHER}\nModeline "live" ${MODELINE}`],
    [
      "wrapped",
      `(II) intel(0): Printing DDC gathered Modelines:\n(II) intel(0): Modeline "wrapped"x0.0 63.50 1024 1072 1176\n1328 768 771 775 798\n-hsync +vsync (47.8 kHz)\n(II) intel(0): EDID for output TV1`,
    ],
  ])("a modeline is found, and keeps the name %j", (name, text) => {
    expect(read(text)).toEqual({ name, timing: XGA, warnings: [] });
  });

  test.each([
    ["the first", "a", `Modeline "a" ${MODELINE}\nModeline "b" ${OTHER}`],
    ["preferred", "b", `Modeline "a" ${OTHER}\nModeline "b" ${MODELINE}\nOption "PreferredMode" "b"`],
    ["preferred", "b", `DMT 0x04:\n Modeline "a" ${OTHER}\n DTD 1:  1024x768\n Modeline "b" ${MODELINE}`],
    [
      "current or preferred",
      "1024x768",
      `VGA-1 connected 1024x768+0+0 (0x4d) normal\n\tGamma: 1.0:1.0:1.0\n${verbose("*current")}`,
    ],
  ])("of several it takes %s, with a warning", (rule, name, text) => {
    const warning = new RegExp(`holds 2 modelines, .*${rule}, '${name}', is used`);
    expect(read(text)).toEqual({ name, timing: XGA, warnings: [expect.stringMatching(warning)] });
  });

  test.each([
    ["480i", '"1440x480_59.94i" 27.000  1440 1478 1602 1716  480 484 487 503'],
    ["576i", '"1440x576_50.00i" 27.000  1440 1464 1590 1728  576 578 581 601'],
    ["1080i", '"1920x1080_60.00i" 74.250  1920 2008 2052 2200  1080 1082 1087 1103'],
    ["1080i", '"1920x1080_60.00i" 74.250  1920 2008 2052 2200  1080 1084 1094 1125'],
    ["1080i", '"Mode 1" 74.25 1920 2008 2052 2200 540 542 547 562'],
  ])("the EDID tools' %s has the standard's lines: %s", (standard, text) => {
    const { vActive, vSyncStart, vSyncEnd, vTotal } = read(standard).timing;
    expect(read(`Modeline ${text} Interlace`).timing).toMatchObject({
      vActive,
      vSyncStart,
      vSyncEnd,
      vTotal,
    });
  });
});

describe("an interlaced modeline with an even total", () => {
  const CVT = 'Modeline "640x480_30.00"   12.00  640 664 720 800  480 483 487 504 interlace -hsync +vsync';
  const fieldsOf = (mode: Mode) => runToEnd("", { mode }).records[0].raster?.fields.map(({ lines }) => lines);

  test("gets one more line, as in the X server", () => {
    const mode = read(CVT);
    expect(mode.warnings).toEqual([expect.stringContaining("504 lines become 505")]);
    expect(fieldsOf(mode)).toEqual([252.5, 252.5]);
  });

  test("keeps it with the flag Paired", () => {
    const mode = read(`${CVT} Paired`);
    expect([mode.warnings, fieldsOf(mode)]).toEqual([[], [252, 252]]);
  });

  test("keeps it in a profile, with a warning, and in what the page has stored", () => {
    const warnings: string[] = [];
    const machine = { ...resolveSetup({}).profile, video: { mode: CVT } };
    expect(resolveSetup({ machine }, ({ message }) => warnings.push(message)).mode.timing.vTotal).toBe(504);
    expect(warnings).toEqual([expect.stringMatching(/the fields pair.*505 interlaces/)]);
    expect(resolveSetup({ mode: CVT, keepsTotal: true }).mode.timing.vTotal).toBe(504);
    expect(resolveSetup({ set: { "video.mode": CVT } }).mode.timing.vTotal).toBe(505);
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
  ["25 640 656 752 800 480 490 492 525 interlace paired", "--mode:1:46: Paired needs Interlace, and an even"],
  [
    'Section "Monitor"\n\tModeline "Mode 0" +hsync +vsync\nEndSection',
    "--mode:2:27: the modeline ends before the dot clock",
  ],
  [
    'Section "Monitor"\n Modeline "a" 25 640 656 752 800 480 490 492 525 +hsinc\nEndSection',
    "--mode:2:50: '+hsinc' is neither",
  ],
  [
    "01 01 01 01 01 01 01 01 01 01 02 3a\nDMT 0x04: 640x480 59.94 Hz\n Hfront 8 Hsync 96 Hback 40 Hpol N",
    "edid-decode prints them if its first option is -X",
  ],
  ["no such thing ".repeat(9), "--mode: there is no modeline in this text"],
])("refuses %j", (text, message) => {
  expect(refusalOf(() => findMode(text, "--mode"))).toContain(message);
});
