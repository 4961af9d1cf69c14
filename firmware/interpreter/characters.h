/* Reading a text, and the shapes of its characters. firmware/text has the routines. */
#ifndef CHARACTERS_H
#define CHARACTERS_H

#define CELL_DOTS 8
#define LEFTMOST_DOT 0x80
#define MOST_MARKS 2

/* Goes through a text. Bytes that are not UTF-8 are read by a code page: {text} takes DOS's. */
enum code_page { DOS_437, WINDOWS_1252 };
struct reader {
    const char *next;
    enum code_page page;
    int follows_lone_byte;
};

/* What fills one cell: é is an e with a mark. `code` is Unicode's number. */
struct character {
    int code;
    const struct mark *marks[MOST_MARKS];
};

/* One that has no glyph comes as a box, with a warning. */
struct character next_character(struct reader *reader);
int count_characters(const char *text);
char *skip_characters(char *text, int count);

/* CELL_DOTS rows of as many bits. This and the next are good until the next call. */
const unsigned char *dots_of(const struct character *character);

/* A glyph as Hershey's `font` would have it. */
const char *strokes_of(const struct character *character, const char *const *font);

static inline int is_plain_ascii(int code) { return code >= ' ' && code <= '~'; }

#endif
