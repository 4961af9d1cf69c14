// A VGA controller for 640 x 480 at 60 Hz, which shows a test card. Its clock is the dot clock, 25.175 MHz.
//
//   x:  0 ---- picture ---- 640 - front porch - 656 - sync - 752 - back porch - 800
//   y:  0 ---- picture ---- 480 - front porch - 490 - sync - 492 - back porch - 525
`timescale 1ns / 1ps

module vga (
    input  wire       clk,
    input  wire       reset,
    output reg        hsync,
    output reg        vsync,
    output reg  [3:0] red,
    output reg  [3:0] green,
    output reg  [3:0] blue
);
  localparam H_PICTURE = 640, H_FRONT = 16, H_PULSE = 96, H_BACK = 48;
  localparam V_PICTURE = 480, V_FRONT = 10, V_PULSE = 2, V_BACK = 33;

  localparam H_PULSE_START = H_PICTURE + H_FRONT;
  localparam V_PULSE_START = V_PICTURE + V_FRONT;
  localparam H_TOTAL = H_PULSE_START + H_PULSE + H_BACK;
  localparam V_TOTAL = V_PULSE_START + V_PULSE + V_BACK;

  // The dot counter and the line counter. Each starts at 0, so its last value is one less than the total.
  reg [9:0] x, y;
  wire line_ends = x == H_TOTAL - 1;
  wire frame_ends = y == V_TOTAL - 1;

  always @(posedge clk)
    if (reset) begin
      x <= 0;
      y <= 0;
    end else begin
      x <= line_ends ? 0 : x + 1;
      if (line_ends) y <= frame_ends ? 0 : y + 1;
    end

  // The comparators. Each range includes its start and leaves out its end.
  wire in_h_pulse = x >= H_PULSE_START && x < H_PULSE_START + H_PULSE;
  wire in_v_pulse = y >= V_PULSE_START && y < V_PULSE_START + V_PULSE;
  wire video_on = x < H_PICTURE && y < V_PICTURE;

  // The test card: bars above, ramps below, and a white frame that shows where the picture's edges are.
  wire on_frame = x == 0 || x == H_PICTURE - 1 || y == 0 || y == V_PICTURE - 1;
  wire [11:0] bars = {{4{~x[7]}}, {4{~x[8]}}, {4{~x[6]}}};
  wire [11:0] ramps = {x[7:4], y[7:4], x[3:0] ^ y[3:0]};
  wire [11:0] card = on_frame ? 12'hfff : y < V_PICTURE / 2 ? bars : ramps;

  // Every output has one register, which keeps them in step and free of glitches. In this mode sync pulses low.
  always @(posedge clk) begin
    hsync <= !in_h_pulse;
    vsync <= !in_v_pulse;
    {red, green, blue} <= video_on ? card : 12'h000;
  end
endmodule
