const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

export const STORAGE_CLASSES = words("typedef extern static auto register");
export const TYPE_WORDS = words("void char short int long float double signed unsigned _Bool");
export const QUALIFIERS = words("const volatile restrict __restrict __restrict__");
export const FUNCTION_SPECIFIERS = words("inline __inline __inline__ _Noreturn");
export const STATEMENT_WORDS = words("break case continue default do else for goto if return switch while");

/** Words of other dialects, and the feature that each stands for. */
export const UNSUPPORTED: ReadonlyMap<string, string> = new Map([
  ["_Complex", "complex numbers (_Complex)"],
  ["_Imaginary", "imaginary numbers (_Imaginary)"],
  ["__asm", "inline assembly"],
  ["__asm__", "inline assembly"],
]);

export const SPECIFIER_WORDS: ReadonlySet<string> = new Set([
  ...STORAGE_CLASSES,
  ...TYPE_WORDS,
  ...QUALIFIERS,
  ...FUNCTION_SPECIFIERS,
  ...words("struct union enum __attribute__ __typeof__ _Static_assert"),
]);

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...SPECIFIER_WORDS,
  ...UNSUPPORTED.keys(),
  ...STATEMENT_WORDS,
  ...words("sizeof _Alignof _Generic"),
]);
