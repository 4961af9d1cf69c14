/** Runs the controller of docs/controller, with some of its text replaced, in one of Debian's simulators. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { workspace } from "../../support/command.ts";

export type Edit = readonly [find: string, replace: string];

const COMMANDS = {
  iverilog: ["iverilog -o bench bench.v vga.v", "vvp -n bench"],
  ghdl: ["ghdl -a --std=08 vga.vhd bench.vhd", "ghdl --elab-run --std=08 bench --vcd=vga.vcd"],
  verilator: ["verilator --binary --trace -Wno-lint -j 2 bench.v vga.v", "obj_dir/Vbench"],
};
export type Simulator = keyof typeof COMMANDS;

/** Returns the folder, which then holds vga.vcd. */
export function simulate(simulator: Simulator, edits: readonly Edit[] = []) {
  const names = ["vga", "bench"].map((name) => `${name}.${simulator === "ghdl" ? "vhd" : "v"}`);
  const files = Object.fromEntries(
    names.map((name) => [name, readFileSync(`docs/controller/${name}`, "utf8")]),
  );
  for (const [find, replace] of edits) {
    const name = names.find((one) => files[one].includes(find));
    if (!name) throw new Error(`neither file has '${find}'`);
    files[name] = files[name].replace(find, () => replace);
  }
  const here = workspace(files);
  for (const command of COMMANDS[simulator]) {
    const [program, ...args] = command.split(" ");
    execFileSync(program, args, { cwd: here.folder, stdio: "pipe" });
  }
  return here;
}

/** The controller's picture as RGBA, worked out from its description. */
export function testCard(): Uint8Array {
  const data = new Uint8Array(640 * 480 * 4);
  for (let y = 0; y < 480; y++) {
    for (let x = 0; x < 640; x++) {
      const bars = [128, 256, 64].map((bit) => (x & bit ? 0 : 15));
      const ramps = [x >> 4, y >> 4, x ^ y].map((level) => level & 15);
      const isFrame = x === 0 || x === 639 || y === 0 || y === 479;
      const levels = isFrame ? [15, 15, 15] : y < 240 ? bars : ramps;
      data.set([...levels.map((level) => 17 * level), 255], 4 * (640 * y + x));
    }
  }
  return data;
}
