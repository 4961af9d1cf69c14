/** Two frames of 640 × 480 as a simulator would dump them: a red left half and a blue right one, at 25 MHz. */
export function vgaDump({ lineDots = 800 } = {}): string {
  const lines = [
    "$timescale 1ns $end $scope module bench $end",
    "$var wire 1 h hsync $end $var wire 1 v vsync $end",
    "$var wire 4 r red [3:0] $end $var wire 4 g green [3:0] $end $var wire 4 b blue [3:0] $end",
    "$upscope $end $enddefinitions $end",
    "#0 1h b0 r b0 g b0 b",
  ];
  for (let line = 0; line < 2 * 525; line++) {
    const y = line % 525;
    const at = (x: number, changes: string) => lines.push(`#${40 * (line * lineDots + x)} ${changes}`);
    at(0, y === 490 || y === 491 ? "0v" : "1v");
    if (y < 480) {
      at(0, "b1111 r");
      at(320, "b0 r b1111 b");
      at(640, "b0 b");
    }
    at(656, "0h");
    at(752, "1h");
  }
  return `${lines.join("\n")}\n#${40 * 2 * 525 * lineDots}\n`;
}
