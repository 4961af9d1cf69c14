-- Runs the controller for a little over two frames. The simulator is told where to write the dump.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end entity;

architecture test of bench is
  signal clk              : std_logic := '0';
  signal reset            : std_logic := '1';
  signal hsync, vsync     : std_logic;
  signal red, green, blue : std_logic_vector(3 downto 0);
begin
  controller : entity work.vga
    port map (clk => clk, reset => reset, hsync => hsync, vsync => vsync, red => red, green => green, blue => blue);

  -- Half a period of 25.175 MHz. The simulation ends when the clock does.
  clk   <= not clk after 19.861 ns when now < 34 ms;
  reset <= '0' after 100 ns;
end architecture;
