/** The parts of the C library that wait for devices, on a core with a small model of them. */
import { describe, expect, test } from "vitest";
import { SYSTEM_MEMORY } from "../../src/bus/memory-map.ts";
import { type Bus, Core, Memory } from "../../src/cpu/index.ts";
import { buildC } from "../support/run-c.ts";

const REGISTERS = 0x1000_0000;
const CYCLES_PER_US = 25;
const TIME_LIMIT_US = 200_000;
const IRQ_TIMER = 7;
const IRQ_KEYBOARD = 18;

interface Typing {
  readonly keys?: string;
  /** The time before each key. With none, all wait from the start. */
  readonly gapUs?: number;
  readonly ends?: boolean;
}

class Bench implements Bus {
  readonly core = new Core(new Memory(SYSTEM_MEMORY), this);
  output = "";
  echo = "";
  waitingForKey = false;
  exitCode: number | undefined;
  abortValue: number | undefined;
  private keysTaken = 0;
  private alarmHigh = 0;
  private alarmUs = Number.POSITIVE_INFINITY;

  constructor(private readonly typing: Required<Typing>) {}

  get nowUs(): number {
    return Math.floor(this.core.cycle / CYCLES_PER_US);
  }

  private get keyReady(): boolean {
    return this.keysTaken < this.typing.keys.length && this.nowUs >= (this.keysTaken + 1) * this.typing.gapUs;
  }

  read(address: number): number | undefined {
    const { keys, gapUs, ends } = this.typing;
    const offset = address - REGISTERS;
    if (offset === 0x100) return this.nowUs;
    if (offset === 0x104) return 0;
    if (offset === 0x200)
      return (this.keyReady ? 1 : 0) | (ends && this.nowUs >= keys.length * gapUs ? 2 : 0);
    if (offset !== 0x204) return undefined;
    const key = keys.charCodeAt(this.keysTaken++);
    this.synchronize();
    return key;
  }

  write(address: number, _size: number, value: number): boolean {
    const offset = address - REGISTERS;
    if (offset === 0x000) this.output += String.fromCharCode(value);
    else if (offset === 0x004) this.echo += String.fromCharCode(value);
    else if (offset === 0x008) this.exitCode = value;
    else if (offset === 0x00c) this.abortValue = value;
    else if (offset === 0x108) this.alarmUs = this.alarmHigh * 2 ** 32 + (value >>> 0);
    else if (offset === 0x10c) this.alarmHigh = value >>> 0;
    else if (offset === 0x208) this.waitingForKey = value === 1;
    else return false;
    if (this.exitCode !== undefined || this.abortValue !== undefined) this.core.halt();
    this.synchronize();
    return true;
  }

  synchronize(): void {
    this.core.interruptLines =
      (Number(this.nowUs >= this.alarmUs) << IRQ_TIMER) | (Number(this.keyReady) << IRQ_KEYBOARD);
  }

  environmentCall(): boolean {
    return false;
  }
}

function run(body: string, { keys = "", gapUs = 0, ends = true }: Typing = {}, before = ""): Bench {
  const includes = ["conio", "dos", "flyback", "stdio", "time"]
    .map((name) => `#include <${name}.h>\n`)
    .join("");
  const executable = buildC(`${includes}${before}\nint main(void) {\n${body}\nreturn 0;\n}`);
  const bench = new Bench({ keys, gapUs, ends });
  bench.core.memory.load(executable);
  bench.core.reset(executable.entry);
  while (!bench.core.halted && bench.nowUs < TIME_LIMIT_US) {
    bench.synchronize();
    bench.core.runUntil(bench.core.cycle + CYCLES_PER_US);
  }
  expect(bench.core.fault).toBeUndefined();
  return bench;
}

describe("stdin", () => {
  const COPY = `for (int c; (c = getchar()) != EOF;) putchar(c); printf("<%d>", feof(stdin));`;

  test("a line is echoed and can be corrected before Enter", () => {
    const bench = run(`char line[9]; gets(line); printf("[%s]", line);`, { keys: "\bax\bb\r", gapUs: 500 });
    expect(bench).toMatchObject({ output: "[ab]", echo: "ax\b \bb\n", exitCode: 0, waitingForKey: false });
  });

  test("a last line without Enter counts, but only once typing has ended", () => {
    const body = `int n; scanf("%d", &n); printf("%d", n);`;
    expect(run(body, { keys: "42", gapUs: 500 })).toMatchObject({ output: "42", exitCode: 0 });
    expect(run(body, { keys: "42", ends: false })).toMatchObject({ output: "", waitingForKey: true });
  });

  test("when the keys run out, the program sleeps rather than seeing EOF", () => {
    const bench = run(COPY, { keys: "a\r" });
    expect(bench).toMatchObject({ output: "a\n", waitingForKey: true, exitCode: undefined });
    expect(bench.core.asleep).toBe(true);
  });

  test.each(["\x04", "\x1a"])("%j is EOF at the start of a line and nothing elsewhere", (key) => {
    expect(run(COPY, { keys: `a${key}b\r${key}c\r` }).output).toBe("ab\n<1>");
  });

  test("a line longer than the buffer keeps its numbers whole", () => {
    const body = `int n, sum = 0; for (int i = 0; i < 400; i++) scanf("%d", &n), sum += n; printf("%d", sum);`;
    expect(run(body, { keys: "123456 ".repeat(400) }).output).toBe(`${123456 * 400}`);
  });

  test("fflush drops the rest of the line, and ungetc puts a character back", () => {
    const body = `putchar(getchar()); fflush(stdin); ungetc('u', stdin); putchar(getchar()); putchar(getchar());`;
    expect(run(body, { keys: "abc\rd\r" }).output).toBe("aud");
  });
});

describe("conio.h", () => {
  test("keys come singly, and only getche echoes", () => {
    const body = `clrscr(); printf("%d ", kbhit()); printf("%d ", getch());
      while (!kbhit()); putch(getche());`;
    expect(run(body, { keys: "\rk", gapUs: 2000 })).toMatchObject({ output: "0 13 k", echo: "k" });
  });
});

describe("time", () => {
  test("delay sleeps for as long as it is asked, and clears the alarm", () => {
    const bench = run(`delay(0); delay(30); printf("%ld %ld", clock(), time(NULL));`);
    expect(bench.output).toBe(`30 ${Date.UTC(2000, 0, 1) / 1000}`);
    expect(bench.core.counters().idleCycles).toBeGreaterThan(29_900 * CYCLES_PER_US);
    expect(bench.core.interruptLines).toBe(0);
  });
});

describe("interrupts", () => {
  const ON_KEY = "void on_key(void) { putchar(KEY_DATA); }";

  test("waiting without handlers leaves the control registers and the device as they were", () => {
    const body = `wait_for_interrupt(IRQ_KEYBOARD); wait_for_interrupt(IRQ_KEYBOARD);
      printf("%d %d %d %d", __builtin_csr_read(CSR_MSTATUS) & MSTATUS_MIE, __builtin_csr_read(CSR_MTVEC),
             __builtin_csr_read(CSR_MIE), kbhit());`;
    expect(run(body, { keys: "a", gapUs: 500 }).output).toBe("0 0 0 1");
  });

  test("handlers of other lines run during a wait, and do not end it", () => {
    const body = `on_interrupt(IRQ_KEYBOARD, on_key); delay(10); printf("%ld", clock());`;
    expect(run(body, { keys: "abcd", gapUs: 3000 }, ON_KEY).output).toBe("abc10");
  });

  test("a wait ends when the line's own handler has run, and a null handler turns the line off", () => {
    const body = `on_interrupt(IRQ_KEYBOARD, on_key); wait_for_interrupt(IRQ_KEYBOARD);
      on_interrupt(IRQ_KEYBOARD, NULL); delay(5); putchar('|'); putchar(getch());`;
    expect(run(body, { keys: "ab", gapUs: 1000 }, ON_KEY).output).toBe("a|b");
  });

  test("a handler may pause in the middle of another pause", () => {
    const slow = "void on_key(void) { putchar(KEY_DATA); delay(2); }";
    const body = `on_interrupt(IRQ_KEYBOARD, on_key); delay(10); printf("%ld", clock());`;
    expect(run(body, { keys: "ab", gapUs: 3000 }, slow).output).toBe("ab10");
  });

  const TICKER = `volatile int ticks; volatile double noise = 1;
    void arm(void) { TIMER_ALARM_HIGH = 0; TIMER_ALARM_LOW = TIMER_LOW + PERIOD; }
    void on_tick(void) { ticks++; noise = noise / 3 + ticks * 1000003LL % 7; arm(); }`;

  test("delay leaves the alarm to the program's own timer handler", () => {
    const body = `arm(); on_interrupt(IRQ_TIMER, on_tick); delay(10); printf("%d %ld", ticks, clock());`;
    expect(run(body, {}, `#define PERIOD 3000\n${TICKER}`).output).toBe("3 10");
  });

  test("a computation gives the same result however often it is interrupted", () => {
    const work = `double x = 0; unsigned long long n = 1;
      for (int i = 1; i < 3000; i++) x += (i + 0.5f) / (x + i), n = n * 3 + i / 7;
      printf("%a %llx ", x, n);`;
    const body = `{${work}} arm(); on_interrupt(IRQ_TIMER, on_tick); {${work}} printf("%d", ticks > 100);`;
    const [x, n, ...interrupted] = run(body, {}, `#define PERIOD 17\n${TICKER}`).output.split(" ");
    expect(interrupted).toEqual([x, n, "1"]);
  });

  test("an exception that reaches the dispatcher is reported", () => {
    expect(run("on_interrupt(IRQ_KEYBOARD, on_key); *(volatile int *)0 = 1;", {}, ON_KEY).abortValue).toBe(0);
  });
});
