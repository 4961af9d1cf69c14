/** The headers that Turbo C, Windows and POSIX add to the standard's. */
import { headers } from "virtual:firmware";
import { expect, test } from "vitest";
import { compile } from "../../src/compiler/index.ts";
import { runToEnd } from "../support/machines.ts";
import { buildC, runC } from "../support/run-c.ts";

const program = (names: string, body: string) =>
  `${["stdio.h", ...names.split(" ")].map((name) => `#include <${name}>\n`).join("")}int main(void) {\n${body}\nreturn 0; }`;

function printed(names: string, body: string, input = ""): string {
  const { machine, output } = runToEnd(program(names, body), {}, input);
  expect(machine.fault).toBeUndefined();
  return output();
}

const C_HEADERS =
  `alloc.h bios.h dir.h direct.h dirent.h fcntl.h io.h locale.h mmsystem.h process.h setjmp.h share.h
  signal.h stdafx.h sys/stat.h sys/time.h sys/timeb.h sys/types.h tchar.h unistd.h values.h wchar.h wctype.h windowsx.h
  X11/Xlib.h`.split(/\s+/);

test.each(C_HEADERS)("%s stands alone, in capitals and with a backslash", (name) => {
  const text = `#include <${name.toUpperCase().replace("/", "\\")}>\nint n;`;
  const { definitions } = compile({ name: "a.c", text }, { systemHeaders: headers, library: true });
  expect(definitions.map(({ name }) => name)).toEqual(["n"]);
});

test.each(["a.c", "a.cpp"])("in %s, they go together, and leave a program its own names", (name) => {
  const own = `int eof = 1, uint = 2; struct door { int open; }; void close(int n) { printf("%d", n); }
    int read(void) { return 4; } int raise(int n) { return n + 1; }`;
  const source = program(C_HEADERS.join(" "), "close(eof + uint + raise(read()));").replace(
    "int main",
    `${own} int main`,
  );
  expect(runC(source, { name }).output).toBe("8");
});

test("bioskey gives the scan codes of a PC's keyboard, and can look without taking", () => {
  const body = `while (!bioskey(1)); printf("%04x ", bioskey(1));
    for (int i = 0; i < 7; i++) printf("%04x ", bioskey(0));
    printf("%d", bioskey(1));`;
  expect(printed("bios.h", body, "a\x1b \rZ\0H/")).toBe("1e61 1e61 011b 3920 1c0d 2c5a 4800 352f 0");
});

test("a file can be written and read by number", () => {
  const body = `char text[9] = ""; struct stat status;
    int out = open("s.dat", O_WRONLY | O_CREAT | O_BINARY, S_IWRITE); write(out, "abcdef", 6); close(out);
    out = open("s.dat", O_WRONLY | O_APPEND); write(out, "gh", 2); close(out);
    int in = open("s.dat", O_RDONLY); lseek(in, 3, SEEK_SET);
    printf("%d %ld %d ", in, filelength(in), eof(in)); printf("%d %s ", read(in, text, 8), text);
    stat("s.dat", &status); printf("%d %d %ld ", eof(in), write(in, "x", 1), status.st_size);
    printf("%d %d %d %d", open("s.dat", O_CREAT | O_EXCL), access("s.dat", 0), access("t.dat", 0), close(9));`;
  expect(printed("io.h sys/stat.h", body)).toBe("3 8 0 5 defgh 1 -1 8 -1 0 -1 -1");
});

test("lines of any length, and places to go back to", () => {
  const body = `FILE *file = tmpfile(); char *line = NULL; size_t room = 0; fpos_t second;
    fprintf(file, "%200d\\nend", 1); rewind(file);
    printf("%d ", getline(&line, &room, file)); fgetpos(file, &second); getline(&line, &room, file);
    printf("%d ", getline(&line, &room, file)); fsetpos(file, &second); getline(&line, &room, file); puts(line);`;
  expect(printed("stdlib.h", body)).toBe("201 -1 end\n");
});

test("files are found by pattern and by folder", () => {
  const body = `const char *names[] = {"one.sav", "two.txt", "maps/three.sav"}; struct ffblk found; struct _finddata_t data;
    for (int i = 0; i < 3; i++) { FILE *file = fopen(names[i], "w"); fputs(names[i], file); fclose(file); }
    for (int done = findfirst("*.SAV", &found, 0); !done; done = findnext(&found)) printf("%s %ld, ", found.ff_name, found.ff_fsize);
    long search = _findfirst(".\\\\maps\\\\t?ree.*", &data); printf("%s ", data.name); printf("%d, ", _findnext(search, &data));
    DIR *folder = opendir("maps/"); printf("%s ", readdir(folder)->d_name); printf("%d %d", !readdir(folder), !opendir("map"));`;
  expect(printed("dir.h io.h dirent.h", body)).toBe("one.sav 7, three.sav -1, three.sav 1 1");
});

test("the clocks agree", () => {
  const body = `struct timeval now; struct timeb coarse; char date[9]; delay(2500); gettimeofday(&now, NULL); ftime(&coarse);
    printf("%ld %ld %d %ld %s", now.tv_sec, now.tv_usec / 10000, coarse.millitm / 10, biostime(0, 0), _strdate(date));`;
  expect(printed("sys/time.h sys/timeb.h bios.h", body)).toBe(
    `${Date.UTC(2000, 0) / 1000 + 2} 50 50 45 01/01/00`,
  );
});

test("geninterrupt reaches the mouse through Turbo C's registers", () => {
  expect(printed("dos.h", `_AX = 0; geninterrupt(0x33); printf("%x %d", _AX, _BL);`)).toBe("ffff 3");
});

test("so does intr", () => {
  const body = `struct REGPACK pack = {0}; intr(0x33, &pack); printf("%x %d", pack.r_ax, pack.r_bx);`;
  expect(printed("dos.h", body)).toBe("ffff 3");
});

test("a sound is silent, with one warning", () => {
  const body = `PlaySound(TEXT("a.wav"), NULL, SND_FILENAME | SND_ASYNC); mciSendString("play b.mp3", NULL, 0, NULL);`;
  expect(runToEnd(program("windows.h", body)).warnings).toEqual([expect.stringContaining("no speaker")]);
});

test.each([
  ["outportb(0x61, 3);", "'outportb' cannot be used: it is part of Turbo C's access to a PC's ports"],
  ["char far *screen = MK_FP(0xa000, 0);", "'MK_FP' cannot be used"],
])("%s is refused with its reason", (body, message) => {
  expect(() => buildC(program("dos.h", body))).toThrow(message);
});

test.each([
  ["a.c", ", sizeof text"],
  ["a.cpp", ", sizeof text"],
  ["a.cpp", ""],
])("Microsoft's forms in %s, given %j", (name, size) => {
  const body = `char text[12], word[4], letter; int n = 0;
    sprintf_s(text${size}, "%d-%s", 12, "ab"); strcat_s(text${size}, "cd"); puts(text);
    _itoa_s(255, text${size}, 16); strncat_s(text${size}, "0123456789ab", _TRUNCATE); puts(text);
    _snprintf_s(text${size}, 3, "%s", "abcdef"); _strupr_s(text${size}); puts(text);
    _gcvt_s(text, sizeof text, 2.26, 2); puts(text); _ultoa_s(-1, text, sizeof text, 10); puts(text);
    gets_s(text${size}); printf("%d ", sscanf_s(text, "%s %c %d", word, sizeof word, &letter, 1, &n));
    printf("%s%c%d ", word, letter, n); printf("%d ", scanf_s("%s", word, sizeof word));
    strcpy_s(text${size}, "twelve chars");`;
  const { output, abortMessage = "" } = runC(program("string.h stdlib.h", body), {
    name,
    input: "abc x 7\nlong\n",
  });
  expect(abortMessage).toBe("strcpy_s needs 13 characters, but its buffer has room for 12");
  expect(output).toContain("12-abcd\nff012345678\nABC\n2.3\n4294967295\n3 abcx7 0 ");
});
