/** ASCII, for the loops that read a dump's bytes. They are plain numbers so that the optimiser can build them in. */
export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
export const CTRL_Z = 0x1a;
export const SPACE = 0x20;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const LETTER_B = 0x62;

/** The bit that makes a letter a small one. */
export const LOWER_CASE = 0x20;
