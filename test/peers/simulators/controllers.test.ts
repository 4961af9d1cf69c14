import { describe, expect, test } from "vitest";
import { type Edit, type Simulator, simulate, testCard } from "./simulate.ts";

const ONLY_PINS: Edit = ["$dumpvars(1, bench)", "$dumpvars(0, hsync, vsync, red, green, blue)"];
const VGA = {
  mode: "640x480@60",
  horizontal: { active: 640, sync: 96, total: 800, polarity: "-" },
  vertical: { active: 480, frontPorch: 10, sync: 2, backPorch: 33, total: 525, polarity: "-" },
};

describe("a sound controller gives its exact picture and no fault", () => {
  const cases: [string, Simulator, Edit[], string?][] = [
    ["Icarus", "iverilog", []],
    ["GHDL", "ghdl", []],
    ["Verilator", "verilator", []],
    [
      "Icarus with all dumped, no timescale, and a clock enable of 1 in 2",
      "iverilog",
      [
        ["$dumpvars(1, bench)", "$dumpvars"],
        ["`timescale 1ns / 1ps", ""],
        ["`timescale 1ns / 1ps", ""],
        ["#19.861", "#10"],
        ["reg [9:0] x, y;", "reg [9:0] x, y; reg tick = 0; always @(posedge clk) tick <= !tick;"],
        ["end else begin", "end else if (tick) begin"],
      ],
    ],
    [
      "Icarus with colour a dot behind sync",
      "iverilog",
      [
        ONLY_PINS,
        ["hsync <= !in_h_pulse;\n    vsync <= !in_v_pulse;", ""],
        ["endmodule", "always @* {hsync, vsync} = ~{in_h_pulse, in_v_pulse}; endmodule"],
      ],
    ],
    [
      "Icarus writing Eastwood's log",
      "iverilog",
      [
        ["$dumpvars(1, bench);", 'log = $fopen("vga.txt");'],
        [
          "initial begin",
          'integer log; always @(posedge clk) $fwrite(log, "%0d ns: %b %b %b %b %b\\n", $time, hsync, vsync, red, green, blue);\ninitial begin',
        ],
      ],
      "vga.txt",
    ],
  ];

  test.for(cases)("%s", ([_name, simulator, edits, dump = "vga.vcd"]) => {
    const here = simulate(simulator, edits);
    const { stdout, status } = here.flyback(`timing ${dump} --format json`);
    expect(JSON.parse(stdout)).toMatchObject({ ...VGA, faults: [] });
    expect(status).toBe(0);
    expect(here.flyback(`run ${dump} --framebuffer vga.png`).status).toBe(0);
    const { width, height, data } = here.png("vga.png");
    expect([width, height]).toEqual([640, 480]);
    expect(Buffer.compare(Buffer.from(data), testCard())).toBe(0);
  });
});

describe("a planted mistake is named, and alone", () => {
  const verilog: [string, Edit[], string, RegExp][] = [
    [
      "inverted polarity",
      [
        ["!in_h_pulse", "in_h_pulse"],
        ["!in_v_pulse", "in_v_pulse"],
      ],
      "sync-polarity",
      /horizontal and vertical/,
    ],
    ["a line total one too many", [["x == H_TOTAL - 1", "x == H_TOTAL"]], "line-total", /801 dots, not 800/],
    ["a frame of 521 lines", [["V_BACK = 33", "V_BACK = 29"]], "frame-total", /521 lines.*back porch/],
    [
      "a frame of 524 lines",
      [
        [
          "if (line_ends) y <= frame_ends ? 0 : y + 1;",
          "if (frame_ends) y <= 0; else if (line_ends) y <= y + 1;",
        ],
      ],
      "frame-total",
      /524 lines/,
    ],
    ["a sync of 97 dots", [["x < H_PULSE_START +", "x <= H_PULSE_START +"]], "sync-width", /97 dots, not 96/],
    ["a sync of 3 lines", [["y < V_PULSE_START +", "y <= V_PULSE_START +"]], "sync-width", /3 lines, not 2/],
    [
      "syncs of 32 dots and 23 lines",
      [
        ["H_PULSE = 96, H_BACK = 48", "H_PULSE = 32, H_BACK = 112"],
        ["V_PULSE = 2, V_BACK = 33", "V_PULSE = 23, V_BACK = 12"],
      ],
      "sync-width",
      /32 dots.*23 lines/,
    ],
    [
      "a 481st row and a 641st column",
      [["x < H_PICTURE && y < V_PICTURE;", "x <= H_PICTURE && y <= V_PICTURE;"]],
      "picture-size",
      /641 dots.*481 lines/,
    ],
    [
      "vertical porches swapped",
      [["V_FRONT = 10, V_PULSE = 2, V_BACK = 33", "V_FRONT = 33, V_PULSE = 2, V_BACK = 10"]],
      "picture-position",
      /23 lines too far up.*swapped/,
    ],
    [
      "vertical blanking counted in dots",
      [["if (line_ends) y <=", "if (line_ends || y >= V_PICTURE) y <="]],
      "frame-total",
      /counted in dots/,
    ],
    ["counters that stay X", [["reg reset = 1", "reg reset = 0"]], "no-sync", /is X/],
    ["an enable that is stuck", [["end else begin", "end else if (0) begin"]], "no-sync", /stays at 1/],
    ["no blanking", [["video_on ? card : 12'h000", "card"]], "unblanked", /not black/],
  ];
  const vhdl: typeof verilog = [
    ["a line total one too many", [["x /= H_TOTAL - 1", "x /= H_TOTAL"]], "line-total", /801 dots, not 800/],
    [
      "inverted polarity",
      [
        ["'0' when y >=", "'1' when y >="],
        ["V_PULSE else '1'", "V_PULSE else '0'"],
      ],
      "sync-polarity",
      /of vertical sync/,
    ],
    ["an output that is never driven", [["hsync  <=", "--"]], "no-sync", /horizontal sync is X/],
  ];

  test.each([
    ...verilog.map(([name, edits, ...rest]) => ["iverilog", name, [ONLY_PINS, ...edits], ...rest] as const),
    ...vhdl.map((one) => ["ghdl", ...one] as const),
  ])("%s: %s", (simulator, _name, edits, code, words) => {
    const { stdout, status } = simulate(simulator, edits).flyback("timing vga.vcd --format json");
    expect(JSON.parse(stdout).faults).toMatchObject([{ code, message: expect.stringMatching(words) }]);
    expect(status).toBe(1);
  });
});
