import { describe, expect, test } from "vitest";
import { SYSTEM_MEMORY } from "../../src/bus/memory-map.ts";
import { runC } from "../support/run-c.ts";

const HEADERS = ["assert", "ctype", "errno", "float", "limits", "math", "stdio", "stdlib", "string"];

function run(body: string, before = "") {
  const includes = HEADERS.map((name) => `#include <${name}.h>\n`).join("");
  return runC(`${includes}${before}\nint main(int argc, char **argv) {\n${body}\nreturn 0;\n}`);
}

function printed(body: string, before = ""): string {
  const { output, exitCode, fault } = run(body, before);
  expect({ exitCode, fault }).toEqual({ exitCode: 0, fault: undefined });
  return output;
}

/** `count` numbers spread over a range, the same on every run. */
function spread(count: number, least: number, most: number): number[] {
  return Array.from({ length: count }, (_, i) => least + (most - least) * (((i + 1) * Math.SQRT2) % 1));
}

const literal = (x: number): string => x.toExponential();

function ulpsBetween(a: number, b: number): number {
  const [first = 0n, second = 0n] = new BigInt64Array(Float64Array.of(a, b).buffer);
  return Math.abs(Number(first - second));
}

describe("the start and the end", () => {
  test("main has one argument, and its result is the exit code", () => {
    const { output, exitCode } = run(`printf("%d %s %d", argc, argv[0], argv[1] == NULL); return 5;`);
    expect([output, exitCode]).toEqual(["1 program 1", 5]);
  });

  test("exit runs the handlers, last first", () => {
    const handlers = `void a(void) { putchar('a'); } void b(void) { putchar('b'); }`;
    expect(printed("atexit(a); atexit(b); exit(0);", handlers)).toBe("ba");
  });

  test.each([
    ["abort();", /called abort/],
    ["assert(argc == 2);", /assertion failed: argc == 2/],
    ["int n; free(&n);", /not from malloc/],
    ["char *p = calloc(40, 1); free(p + 16);", /not from malloc/],
    ["char *p = malloc(9), *q = malloc(9); free(p); free(p);", /already free/],
    ["char *p = malloc(9), *q = malloc(9), *r = malloc(9); free(p); free(q); free(q);", /already free/],
    ['char *p = malloc(8), *q = malloc(8); strcpy(p, "0123456789"); free(p);', /past its end/],
    ['int n = 0; sscanf("1", "%d", n);', /& missing/],
  ])("%s stops the machine and says why", (body, message) => {
    expect(run(body).abortMessage).toMatch(message);
  });

  test("NDEBUG turns assertions off", () => {
    expect(printed("assert(putchar('x') == 0); putchar('y');", "#define NDEBUG\n#include <assert.h>")).toBe(
      "y",
    );
  });

  test("a program may have its own round, and a global called y1", () => {
    const own = "int y0 = 1, y1 = 2, j1; double round(double x) { return 9; }";
    expect(printed(`printf("%g %ld %g %d", round(2.5), lround(2.5), roundf(2.5f), y0 + y1);`, own)).toBe(
      "9 3 3 3",
    );
  });
});

describe("printf", () => {
  test.each([
    [`"%5d|%-5d|%05d|%+d|% d|%.3d|%.0d", 1, 2, -3, 4, 5, 6, 0`, "    1|2    |-0003|+4| 5|006|"],
    [`"%#x %#o %#x %X %hhu %lu %p", 255, 8, 0, 171, 257, -1L, (void *)32`, "0xff 010 0 AB 1 4294967295 0x20"],
    [`"%lld %llu", LLONG_MIN, ULLONG_MAX`, "-9223372036854775808 18446744073709551615"],
    [`"%*s|%-*.*s|%c|%s|%%", 3, "a", 4, 2, "xyz", 'q', NULL`, "  a|xy  |q|(null)|%"],
    [`"%.0f %.0f %.0f %.2f %.2f %.1f", 0.5, 1.5, 2.5, 0.125, 1.005, 9.96`, "0 2 2 0.12 1.00 10.0"],
    [
      `"%g %g %g %g %#g %G", 100000.0, 1e6, 1e-4, 1e-5, 1.0, 1e-10`,
      "100000 1e+06 0.0001 1e-05 1.00000 1E-10",
    ],
    [`"%a %A %.1a %a", 1.0, -0.75, 0x1.18p0, 0.0`, "0x1p+0 -0X1.8P-1 0x1.2p+0 0x0p+0"],
    [`"%f %5F %06e %.0f", INFINITY, NAN, -INFINITY, -0.0`, "inf   NAN   -inf -0"],
    [`"%.0f", DBL_MAX`, BigInt(Number.MAX_VALUE).toString()],
    [`"%y 100%"`, "%y 100%"],
  ])("printf(%s)", (values, expected) => {
    expect(printed(`printf(${values});`)).toBe(expected);
  });

  test("snprintf cuts the text and returns its whole length", () => {
    const body = `char b[4]; int n = snprintf(b, sizeof b, "%d", 123456); printf("%s %d", b, n);`;
    expect(printed(body)).toBe("123 6");
  });

  test("doubles of every size are printed and read back exactly", () => {
    const values = spread(80, -323, 308).map((exponent) => 10 ** exponent);
    const body = `for (int i = 0; i < ${values.length}; i++) printf("%.60e ", strtod(texts[i], NULL));`;
    const output = printed(body, `const char *texts[] = {${values.map((x) => `"${x}"`)}};`);
    const twoDigitExponent = (x: number) => x.toExponential(60).replace(/([+-])(\d)$/, "$10$2");
    expect(output.trim().split(" ")).toEqual(values.map(twoDigitExponent));
  });
});

describe("reading numbers", () => {
  test("strtol and strtoul stop at the limits of 32 bits", () => {
    const body = `
      printf("%ld %ld %lu ", strtol("-2147483648", NULL, 0), strtol("0x7f", NULL, 0), strtoul("-1", NULL, 10));
      printf("%d ", errno);
      printf("%ld %lu ", strtol("2147483648", NULL, 10), strtoul("4294967296", NULL, 10));
      printf("%d", errno == ERANGE);`;
    expect(printed(body)).toBe("-2147483648 127 4294967295 0 2147483647 4294967295 1");
  });

  test("sscanf counts what it assigned, and gives EOF for no input", () => {
    const body = `
      int x, y; float scale; char name[9];
      int count = sscanf("(3, -4) 1.5e1 tip7", "(%d,%d)%f %8[a-z]", &x, &y, &scale, name);
      printf("%d %d %d %g %s ", count, x, y, scale, name);
      printf("%d %d", sscanf("no", "%d", &x), sscanf(" ", "%d", &x));`;
    expect(printed(body)).toBe("4 3 -4 15 tip 0 -1");
  });
});

describe("the heap", () => {
  test("it reaches the stack's limit and no further, and is whole again once freed", () => {
    const body = `
      char *blocks[64], *end; int count = 0;
      while ((blocks[count] = malloc(1 << 20))) count++;
      for (char *crumb; (crumb = malloc(1000));) end = crumb + 1000;
      for (int i = 0; i < count; i += 2) free(blocks[i]);
      for (int i = 1; i < count; i += 2) free(blocks[i]);
      printf("%u %d %d", (unsigned)end, errno == ENOMEM, malloc(count << 20) == blocks[0]);`;
    const [end = 0, ...checks] = printed(body).split(" ").map(Number);
    expect(end).toBeLessThanOrEqual(SYSTEM_MEMORY.stackLimit);
    expect(end).toBeGreaterThan(SYSTEM_MEMORY.stackLimit - 1100);
    expect(checks).toEqual([1, 1]);
  });

  test("impossible sizes give NULL and leave the old block alone", () => {
    const body = `char *p = strdup("kept");
      printf("%d %d %d %s", !malloc(-1), !calloc(65536, 65536), !realloc(p, -9), p);`;
    expect(printed(body)).toBe("1 1 1 kept");
  });
});

describe("the rest of stdlib and stdio", () => {
  test("rand repeats for a seed and covers its range evenly", () => {
    const body = `
      int first = rand(), quarters[4] = {0};
      srand(1);
      printf("%d %d", RAND_MAX, rand() == first);
      for (int i = 0; i < 4000; i++) quarters[rand() / 8192]++;
      for (int i = 0; i < 4; i++) printf(" %d", abs(quarters[i] - 1000) < 100);`;
    expect(printed(body)).toBe("32767 1 1 1 1 1");
  });

  test("qsort orders and bsearch finds", () => {
    const values = spread(50, -20, 20).map(Math.trunc);
    const body = `
      int values[] = {${values}}, absent = 99;
      qsort(values, 50, sizeof *values, order);
      for (int i = 0; i < 50; i++) printf("%d,", *(int *)bsearch(values + i, values, 50, 4, order));
      printf("%d", !bsearch(&absent, values, 50, 4, order));`;
    const order = "int order(const void *a, const void *b) { return *(int *)a - *(int *)b; }";
    expect(printed(body, order)).toBe(`${values.toSorted((a, b) => a - b)},1`);
  });

  test("there are no files, and stderr goes to the console", () => {
    expect(printed(`if (!fopen("a.txt", "r")) perror("a.txt");`)).toBe("a.txt: No such file\n");
  });
});

describe("math.h", () => {
  const unary = [
    ["sin", -20, 20],
    ["sin", 1e6, 1e300],
    ["cos", -20, 20],
    ["cos", 1e5, 1e7],
    ["tan", -20, 20],
    ["asin", -1, 1],
    ["acos", -1, 1],
    ["atan", -9, 9],
    ["sinh", -5, 5],
    ["cosh", -50, 50],
    ["tanh", -3, 3],
    ["asinh", -9, 9],
    ["acosh", 1, 9],
    ["atanh", -1, 1],
    ["exp", -700, 700],
    ["expm1", -1, 1],
    ["log", 0, 3],
    ["log2", 0, 1e9],
    ["log10", 0, 1e300],
    ["log1p", -1, 1],
    ["cbrt", -99, 99],
  ] as const;

  function results(call: string, points: readonly (readonly number[])[]): number[] {
    const table = `double points[][2] = {${points.map((point) => `{${point.map(literal)}}`)}};`;
    const body = `for (int i = 0; i < ${points.length}; i++) {
      double x = points[i][0], y = points[i][1];
      printf("%.17g ", ${call});
    }`;
    return printed(body, table).trim().split(" ").map(Number);
  }

  // JavaScript's own functions may be a unit out as well.
  test.each(unary)("%s is within 2 ulp of JavaScript's from %d to %d", (name, least, most) => {
    const xs = spread(60, least, most);
    const ours = results(
      `${name}(x)`,
      xs.map((x) => [x]),
    );
    expect(
      Math.max(...xs.map((x, i) => ulpsBetween(ours[i] ?? Number.NaN, Math[name](x)))),
    ).toBeLessThanOrEqual(2);
  });

  test.each(["pow", "atan2", "hypot"] as const)("%s is within 2 ulp of JavaScript's", (name) => {
    const points = spread(60, name === "pow" ? 0 : -30, 30).map((x, i) => [x, i * 1.7 - 50] as const);
    const ours = results(`${name}(x, y)`, points);
    const errors = points.map(([x, y], i) => ulpsBetween(ours[i] ?? Number.NaN, Math[name](x, y)));
    expect(Math.max(...errors)).toBeLessThanOrEqual(2);
  });

  test("whole powers are exact", () => {
    const points = [-3, 2, 5, 7, 10].flatMap((x) => Array.from({ length: 16 }, (_, y) => [x, y] as const));
    expect(results("pow(x, y)", points)).toEqual(points.map(([x, y]) => Number(BigInt(x) ** BigInt(y))));
  });

  test.each([
    ["sin(0), cos(0), sin(M_PI / 2), cos(M_PI)", "0 1 1 -1"],
    ["log10(1000), log2(8), log(M_E), exp(0)", "3 3 1 1"],
    ["cbrt(-27), hypot(3, 4), pow(16, 0.25), exp2(10)", "-3 5 2 1024"],
    ["4 * atan(1) - M_PI, acos(-1) - M_PI, atan2(0, -1) - M_PI, asin(1) - M_PI_2", "0 0 0 0"],
    ["round(2.5), round(0.49999999999999994), rint(2.5), ceil(-0.7)", "3 0 2 -0"],
    ["fmod(-7, 3), remainder(7, 2), floor(-0.5), trunc(-1.9)", "-1 -1 -1 -1"],
    ["log(0), pow(-0.0, -1), pow(NAN, 0), exp(-INFINITY)", "-inf -inf 1 0"],
  ])("%s", (values, expected) => {
    expect(printed(`printf("%.17g %.17g %.17g %.17g", ${values});`)).toBe(expected);
  });

  test("errors set errno", () => {
    const body = `
      printf("%f ", sqrt(-1)); printf("%d ", errno == EDOM);
      printf("%f ", exp(710)); printf("%d", errno == ERANGE);`;
    expect(printed(body)).toBe("nan 1 inf 1");
  });
});
