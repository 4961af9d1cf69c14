/** Files, the calendar, and what Turbo C adds to the standard library. */
import { expect, test } from "vitest";
import { cProgram, runToEnd } from "../support/machines.ts";

function printed(body: string, input = ""): string {
  const { machine, output } = runToEnd(cProgram(body, "#include <time.h>"), {}, input);
  expect(machine.fault).toBeUndefined();
  return output();
}

test("a file can be written, appended to and read back, while it grows under a reader", () => {
  const body = `FILE *out = fopen("p.txt", "w"), *in = fopen("p.txt", "r");
    for (int i = 1; i <= 100; i++) fprintf(out, "%d ", i);
    fclose(out); out = fopen("p.txt", "a"); fputs("1000", out);
    int n, sum = 0; while (fscanf(in, "%d", &n) == 1) sum += n;
    printf("%d %d %d %d", sum, feof(in), fputc('x', in), fgetc(out));`;
  expect(printed(body)).toBe("6050 1 -1 -1");
});

test("seeking, overwriting, renaming and removing", () => {
  const body = `char text[9]; FILE *f = fopen("a", "w+"); fputs("abcdef", f); fseek(f, -4, SEEK_END); fputc('X', f);
    printf("%ld ", ftell(f)); rewind(f); ungetc(fgetc(f), f); printf("%s ", fgets(text, 9, f));
    rename("a", "b"); printf("%d%d", !fopen("a", "r"), !fopen("b", "r")); remove("b"); printf("%d", !fopen("b", "r"));`;
  expect(printed(body)).toBe("3 abXdef 101");
});

test.each([0, -1, 951_868_799, 1_709_164_800, 2_147_483_647])("the date of second %i", (seconds) => {
  const body = `time_t t = ${seconds}; char text[99]; struct tm parts = *localtime(&t);
    strftime(text, sizeof text, "%a, %d %b %Y %T GMT", &parts); printf("%s %ld", text, mktime(&parts));`;
  expect(printed(body)).toBe(`${new Date(seconds * 1000).toUTCString()} ${seconds}`);
});

test("the clocks agree on the time of day", () => {
  const body = `delay(1250); time_t t = time(0); struct time now; struct date day; gettime(&now); getdate(&day);
    printf("%d.%d %d %s", now.ti_sec, now.ti_hund, day.da_year, ctime(&t));`;
  expect(printed(body)).toBe("1.25 2000 Sat Jan  1 00:00:01 2000\n");
});

test("Turbo C's strings and numbers", () => {
  const body = `char a[40], b[40]; int seen = 0; randomize(); for (int i = 0; i < 99; i++) seen |= 1 << random(4);
    printf("%s %s %d %d %g", itoa(-120, a, 10), strrev(strupr(ltoa(-2, b, 16))), stricmp("aB", "Ab"), seen, max(1, 2.5));`;
  expect(printed(body)).toBe("-120 EFFFFFFF 0 15 2.5");
});

test("gotoxy lays text out along a line, and starts a new one for any other place", () => {
  const body = `clrscr(); textcolor(RED); gotoxy(3, 5); cprintf("a%d", 1); gotoxy(7, 5); cputs("b"); gotoxy(2, 9);
    printf("%d,%d", wherex(), wherey());`;
  expect(printed(body)).toBe("  a1  b\n 2,9");
});

test("an arrow key is left out of a typed line, and pause takes a key", () => {
  expect(printed('int n; scanf("%d", &n); system("PAUSE"); printf("%d%c", n, getch());', "1\0H2\rxy")).toBe(
    "Press any key to continue . . .\n12y",
  );
});
