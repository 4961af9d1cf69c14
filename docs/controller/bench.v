// Runs the controller for a little over two frames, and dumps its outputs to vga.vcd.
`timescale 1ns / 1ps

module bench;
  reg clk = 0;
  reg reset = 1;
  wire hsync, vsync;
  wire [3:0] red, green, blue;

  vga controller (.clk(clk), .reset(reset), .hsync(hsync), .vsync(vsync), .red(red), .green(green), .blue(blue));

  // Half a period of 25.175 MHz.
  always #19.861 clk = !clk;

  initial begin
    $dumpfile("vga.vcd");
    // The 1 takes this module's own signals, and none from inside the controller.
    $dumpvars(1, bench);
    #100 reset = 0;
    // A millisecond at a time: to some simulators, one delay of 34 ms is too many picoseconds.
    repeat (34) #1_000_000;
    $finish;
  end
endmodule
