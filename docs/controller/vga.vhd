-- A VGA controller for 640 x 480 at 60 Hz, which shows a test card. Its clock is the dot clock, 25.175 MHz.
--
--   x:  0 ---- picture ---- 640 - front porch - 656 - sync - 752 - back porch - 800
--   y:  0 ---- picture ---- 480 - front porch - 490 - sync - 492 - back porch - 525
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vga is
  port (
    clk, reset       : in  std_logic;
    hsync, vsync     : out std_logic;
    red, green, blue : out std_logic_vector(3 downto 0)
  );
end entity;

architecture rtl of vga is
  constant H_PICTURE : natural := 640;
  constant H_FRONT   : natural := 16;
  constant H_PULSE   : natural := 96;
  constant H_BACK    : natural := 48;
  constant V_PICTURE : natural := 480;
  constant V_FRONT   : natural := 10;
  constant V_PULSE   : natural := 2;
  constant V_BACK    : natural := 33;

  constant H_PULSE_START : natural := H_PICTURE + H_FRONT;
  constant V_PULSE_START : natural := V_PICTURE + V_FRONT;
  constant H_TOTAL       : natural := H_PULSE_START + H_PULSE + H_BACK;
  constant V_TOTAL       : natural := V_PULSE_START + V_PULSE + V_BACK;

  signal x, y : natural range 0 to 1023;

  -- The test card: bars above, ramps below, and a white frame that shows where the picture's edges are.
  function card (column, row : natural) return std_logic_vector is
    constant across : std_logic_vector(9 downto 0) := std_logic_vector(to_unsigned(column, 10));
    constant down   : std_logic_vector(9 downto 0) := std_logic_vector(to_unsigned(row, 10));
  begin
    if column = 0 or column = H_PICTURE - 1 or row = 0 or row = V_PICTURE - 1 then
      return x"fff";
    elsif row < V_PICTURE / 2 then
      return (1 to 4 => not across(7)) & (1 to 4 => not across(8)) & (1 to 4 => not across(6));
    end if;
    return across(7 downto 4) & down(7 downto 4) & (across(3 downto 0) xor down(3 downto 0));
  end function;
begin
  -- The dot counter and the line counter. Each starts at 0, so its last value is one less than the total.
  counters : process (clk)
  begin
    if rising_edge(clk) then
      if reset = '1' then
        x <= 0;
        y <= 0;
      elsif x /= H_TOTAL - 1 then
        x <= x + 1;
      else
        x <= 0;
        y <= 0 when y = V_TOTAL - 1 else y + 1;
      end if;
    end if;
  end process;

  -- Every output has one register, which keeps them in step and free of glitches. In this mode sync pulses low.
  -- Each range includes its start and leaves out its end.
  outputs : process (clk)
    variable colour : std_logic_vector(11 downto 0);
  begin
    if rising_edge(clk) then
      hsync  <= '0' when x >= H_PULSE_START and x < H_PULSE_START + H_PULSE else '1';
      vsync  <= '0' when y >= V_PULSE_START and y < V_PULSE_START + V_PULSE else '1';
      colour := card(x, y) when x < H_PICTURE and y < V_PICTURE else x"000";
      red    <= colour(11 downto 8);
      green  <= colour(7 downto 4);
      blue   <= colour(3 downto 0);
    end if;
  end process;
end architecture;
