import type { CompileOptions } from "./options.ts";

/** The headers whose names a program may use without including them. */
export const STANDARD_HEADERS =
  "stddef.h stdint.h limits.h float.h stdarg.h assert.h errno.h ctype.h stdio.h stdlib.h string.h math.h time.h conio.h dos.h unistd.h locale.h windows.h mmsystem.h graphics.h".split(
    " ",
  );

export const includeAll = (names: readonly string[], { systemHeaders }: CompileOptions): string =>
  names.flatMap((name) => (name in systemHeaders ? [`#include <${name}>\n`] : [])).join("");
