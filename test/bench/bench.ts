/** `npm run bench -- [SECTION…] [--jsbeeb] [--minutes N]`. docs/performance.md has the method and the latest figures. */
import { spawnSync } from "node:child_process";
import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { compiler, templates } from "./compiler.ts";
import { core } from "./core.ts";
import { dumps } from "./dumps.ts";
import { machines } from "./machines.ts";
import { page } from "./page.ts";
import { printTable, type Section } from "./report.ts";
import { routines } from "./routines.ts";
import { scaling } from "./scaling.ts";

/** To add a section, write a file like these and name it here. */
const SECTIONS: Record<string, Section> = {
  core,
  scaling,
  machines,
  page,
  routines,
  compiler,
  templates,
  dumps,
};
const MOST_MEGABYTES = 300;

const { values, positionals } = parseArgs({
  options: { jsbeeb: { type: "boolean", default: false }, minutes: { type: "string", default: "1" } },
  allowPositionals: true,
});
const known = Object.keys(SECTIONS);
const names = positionals.length > 0 ? positionals : known;
const unknown = names.find((name) => !known.includes(name));

if (unknown !== undefined) {
  console.error(`There is no section '${unknown}'. There are: ${known.join(", ")}.`);
  process.exitCode = 2;
} else if (names.length === 1) {
  await runSection(names[0]);
} else {
  // A process each, so that no section inherits another's memory or its optimizer's guesses.
  for (const name of names) {
    const args = [
      ...process.execArgv,
      process.argv[1],
      name,
      `--minutes=${values.minutes}`,
      ...(values.jsbeeb ? ["--jsbeeb"] : []),
    ];
    if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
}

async function runSection(name: string): Promise<void> {
  const host = `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`;
  console.log(`\n${name}: ${host}, load ${loadavg()[0].toFixed(1)}`);
  const rows = await SECTIONS[name]({ ...values, minutes: Number(values.minutes) });
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  const target = { text: `under ${MOST_MEGABYTES} MB`, isMet: megabytes < MOST_MEGABYTES };
  printTable([...rows, { work: "Peak memory", result: `${megabytes} MB`, target }]);
}
