#!/usr/bin/env node
import { Argument, Command, CommanderError, Option } from "commander";
import { RESPONSES } from "../../devices/camera/response.ts";
import { version } from "../../package.json";
import { formatDiagnostic, InputError } from "../input/diagnostics.ts";
import { DIALECTS } from "../program/dialect.ts";
import { STEP_EXERCISES } from "../steps/index.ts";
import { check } from "./check.ts";
import { ExitStatus } from "./exit-status.ts";
import { LISTS, list } from "./list.ts";
import { race } from "./race.ts";
import { run } from "./run.ts";
import { serve } from "./serve.ts";
import { FORMATS, steps } from "./steps.ts";
import { TIMING_FORMATS, timing } from "./timing.ts";

const dialect = () =>
  new Option("--dialect <name>", "which graphics.h the program is for (default: a guess)").choices(DIALECTS);

const map = () =>
  new Option(
    "--map <role=signal,...>",
    "a dump's signals, where the guess is wrong; or tiny-tapeout; repeatable",
  ).argParser((more, before?: string) => (before ? `${before},${more}` : more));

/** The parser drops the `--` that parts files from the program's arguments, so its place is looked up. */
function withArguments<Options>(
  words: string[],
  options: Options,
): [string[], Options & { arguments?: string[] }] {
  const after = process.argv.includes("--") ? process.argv.length - 1 - process.argv.indexOf("--") : 0;
  // With no file before it, `--` only guards a file's name that begins with a dash.
  const files = Math.max(1, words.length - after);
  return [
    words.slice(0, files),
    { ...options, arguments: files < words.length ? words.slice(files) : undefined },
  ];
}

const flyback = new Command("flyback")
  .description("An emulator of classic graphics hardware. With no command, it serves the page.")
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error/, "flyback")) })
  .argument(
    "[files...]",
    "a display file, program, folder, Tektronix stream, ELF or dump to open in the page",
  )
  .option("--port <n>", "the port on 127.0.0.1; 0 takes any free one (default: 4014, or the next free)")
  .addOption(dialect())
  .option("--map <role=signal,…>", "names a dump's signals, where the guess is wrong")
  .option("--mode <name>", "the standard that a dump is meant to be (default: the nearest)")
  .action((words, options) => serve(...withArguments(words, options)));

const repeatable = (one: string, all: string[] = []) => [...all, one];

function withRunOptions(command: Command): Command {
  return command
    .usage("<files...> [options] [-- arguments]")
    .argument("<files...>", "one file, or the sources or the folder of one program")
    .addOption(dialect())
    .addOption(map())
    .optionsGroup("The machine:")
    .option("--machine <name>", "a machine, or a profile's .json (default: shadow-mask)")
    .option("--mode <name>", "a video mode by name or id, or an X11 modeline")
    .option("--depth <bits>", "bits a pixel: 1, 2, 4, 8 or 24")
    .option("--phosphor <name>", "P4, P31, P39 …")
    .option("--persistence <time>", "the phosphor's time to 10 %, in place of its own")
    .option("--baud <n>", "the speed at which a Tektronix stream arrives (default: 9600)")
    .option("--clock <MHz>", "the clock of both processors, in place of the machine's own")
    .option(
      "--set <key=value>",
      "any value of the profile, such as tube.gun.focus=0.5; repeatable",
      repeatable,
    )
    .optionsGroup("The run (by default, until one frame after the picture is done):")
    .option("--frames <n>", "stop after this many frames")
    .option("--time <time>", "stop after this emulated time, such as 12.5ms")
    .option("--max-time <time>", "give up after this emulated time (default: 120s)")
    .option("--input <text>", "type this on the keyboard; - reads standard input")
    .option(
      "--key <key@time+held>",
      "press a key and hold it, as in ArrowLeft@1s+500ms; repeatable",
      repeatable,
    )
    .optionsGroup("Outputs:")
    .option("--trace <file.jsonl>", "a record of each frame")
    .option("--events", "list the events inside each frame in the trace")
    .option("--vcd <file.vcd>", "waveforms of sync, blanking and field")
    .option("--signals <list>", "more for the VCD: x, y, video, deflection or all")
    .option("--framebuffer <file.png>", "the visible page, pixel for pixel")
    .option("--screen <file.png>", "a photograph of the tube's face")
    .option("--exposure <time>", "of the photograph, up to the moment of stopping (default: one frame)")
    .addOption(
      new Option(
        "--response <name>",
        "of its camera: wide spans several decades of light (default: linear)",
      ).choices(RESPONSES),
    )
    .option("--writes <file.csv>", "each pixel written")
    .option("--strokes <file.csv>", "each lit stroke of a vector or storage machine")
    .option("--save-files <folder>", "the files that the program wrote")
    .option("--listing <file.txt>", "a display file's addresses and words");
}

withRunOptions(
  flyback
    .command("run")
    .description(
      "run a display file, program, Tektronix stream, RV32 ELF or simulator's dump without a browser",
    ),
).action(async (words, options) => {
  process.exitCode = await run(...withArguments(words, options));
});

withRunOptions(
  flyback
    .command("check")
    .description("repeat the run that a trace describes, and print the first difference")
    .requiredOption("--against <trace.jsonl>", "the trace to compare with")
    .option(
      "--ignore <fields>",
      "leave out these fields, such as cpu,frameBuffer.crc32; repeatable",
      repeatable,
    )
    .option(
      "--tolerance <field=amount>",
      "allow so much, or a percentage such as cpu.instructions=1%; repeatable",
      repeatable,
    ),
).action(async (words, options) => {
  process.exitCode = await check(...withArguments(words, options));
});

flyback
  .command("timing")
  .description("measure the video signal of a simulator's dump or of a program, and explain its faults")
  .usage("<files...> [options] [-- arguments]")
  .argument("<files...>", "a .vcd, a .vcd.gz or a text log; or a program")
  .option("--mode <name>", "the standard to judge by (default: the nearest); a program is run in it")
  .addOption(map())
  .addOption(new Option("--format <name>", "how to print it").choices(TIMING_FORMATS).default("table"))
  .option("--machine <name>", "for a program: a machine, or a profile's .json (default: shadow-mask)")
  .addOption(dialect())
  .action((words, options) => {
    process.exitCode = timing(...withArguments(words, options));
  });

const format = () => new Option("--format <name>", "how to print it").choices(FORMATS).default("table");
const exercises = STEP_EXERCISES.map((each) => `  ${each.primitive} ${each.algorithm} ${each.operands}`);

flyback
  .command("steps")
  .description("print an algorithm's textbook table, read from the firmware as it runs")
  .argument("<primitive>")
  .argument("<algorithm>")
  .argument("[numbers...]")
  .addOption(format())
  .addHelpText("after", `\nTables:\n${exercises.join("\n")}`)
  .action(steps);

flyback
  .command("race")
  .description("draw one shape by each algorithm, and compare their cycles and pixels")
  .argument("<shape>", "line, circle or ellipse")
  .argument("[numbers...]", "x0 y0 x1 y1, or r, or rx ry")
  .option("--no-fpu", "make floating point as slow as it is in software")
  .addOption(format())
  .action(race);

flyback
  .command("list")
  .description("show what there is to choose from")
  .addArgument(new Argument("<what>").choices(Object.keys(LISTS)))
  .action(list);

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await flyback.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(formatDiagnostic(error));
  else if (!(error instanceof CommanderError)) throw error;
  const isHelp = error instanceof CommanderError && error.exitCode === 0;
  process.exitCode = isHelp ? ExitStatus.done : ExitStatus.badInput;
}
