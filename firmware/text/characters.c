/* Divides a text into what fills one cell each, and warns of what cannot be drawn. */
#include <flyback.h>
#include <string.h>

#include "glyphs.h"

static char *append(char *to, const char *text) { return strcpy(to, text) + strlen(text); }

/* Once, for a text in another script would otherwise bring a warning for each of its letters. */
static void warn_of_missing(int code)
{
    static char message[160];
    if (message[0])
        return;
    char *end = append(message, "the fonts have no glyph for '");
    end = append(write_utf8(end, code), "' (U+");
    for (int shift = code > 0xffff ? 16 : 12; shift >= 0; shift -= 4)
        *end++ = "0123456789ABCDEF"[code >> shift & 15];
    append(end, "), so a box stands for it, and for any other character that they lack");
    SYSTEM_WARN = (unsigned)message;
}

struct character character_of(int code)
{
    if (is_plain_ascii(code))
        return (struct character){code};
    unsigned char rows[CELL_DOTS];
    struct character character = take_apart(code);
    if (is_plain_ascii(character.code) || box_dots(code, rows) || symbol_dots(character.code, rows))
        return character;
    warn_of_missing(code);
    return (struct character){MISSING_GLYPH};
}

/* An accent, or a character that only asks for the one before it to be shown as an emoji or not. */
int is_combining(int code)
{
    return (code >= 0x300 && combining_mark(code)) || code == 0xfe0e || code == 0xfe0f;
}

struct character next_character(struct reader *reader)
{
    struct character character = {*reader->next};
    if (is_plain_ascii(character.code)) {
        reader->next++;
        reader->follows_lone_byte = 0;
    } else {
        character = character_of(next_code(reader));
    }
    while (*reader->next & 0x80) {
        struct reader ahead = *reader;
        int code = next_code(&ahead);
        if (!is_combining(code))
            break;
        character.marks[character.marks[0] ? 1 : 0] = combining_mark(code);
        *reader = ahead;
    }
    return character;
}

int count_characters(const char *text)
{
    int count = 0;
    for (struct reader reader = {text}; *reader.next; count++)
        next_character(&reader);
    return count;
}

char *skip_characters(char *text, int count)
{
    struct reader reader = {text};
    for (; count > 0 && *reader.next; count--)
        next_character(&reader);
    return text + (reader.next - text);
}
