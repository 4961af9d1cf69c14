/* From a text's bytes to the numbers that Unicode gives its characters.

   What a program's source spells out comes as UTF-8. But a byte that the program makes, as with
   "\xc9" or sprintf("%c", 219), is one character of the code page that it was written for. */
#include <stddef.h>

#include "glyphs.h"

#define DELETE 0x7f
#define FIRST_DOS_SHAPE 0xb0

static const wchar_t dos_controls[] = L" ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
static const wchar_t dos_upper_half[] =
    L"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
    L"áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
    L"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
    L"αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ";

/* From 0x80 to 0x9f. The rest is as in Unicode. */
static const wchar_t windows_extras[] = L"€□‚ƒ„…†‡ˆ‰Š‹Œ□Ž□□‘’“”•–—˜™š›œ□žŸ";

int code_of_byte(unsigned char byte, enum code_page page)
{
    if (byte < ' ')
        return dos_controls[byte];
    if (byte <= DELETE)
        return byte == DELETE ? L'⌂' : byte;
    if (page == DOS_437)
        return dos_upper_half[byte - 0x80];
    return byte < 0xa0 ? windows_extras[byte - 0x80] : byte;
}

int utf8_length(unsigned char first)
{
    return first < 0xc2 || first > 0xf4 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
}

/* With a second byte from 0xb0 up, these start phonetic signs and rare scripts. */
static int is_outlandish(unsigned char first)
{
    return (first >= 0xc7 && first <= 0xcd) || first >= 0xda;
}

/* Two of DOS's box or block characters can also be UTF-8: the end of "┌──┐" spells Ŀ. They are
   taken for DOS's if such a byte came before them, or if they would spell something outlandish. */
static int is_dos_pair(const unsigned char *bytes, int follows_lone_byte)
{
    return bytes[0] < 0xe0 && bytes[1] >= FIRST_DOS_SHAPE
        && (follows_lone_byte || is_outlandish(bytes[0]));
}

int next_code(struct reader *reader)
{
    const unsigned char *bytes = (const unsigned char *)reader->next;
    int length = utf8_length(bytes[0]), code = bytes[0] & 0x7f >> length, taken = 1;
    for (; taken < length && (bytes[taken] & 0xc0) == 0x80; taken++)
        code = code << 6 | (bytes[taken] & 0x3f);

    int is_utf8 = length > 1 && taken == length && code >= 0x80
               && !(reader->page == DOS_437 && is_dos_pair(bytes, reader->follows_lone_byte));
    reader->next += is_utf8 ? length : 1;
    reader->follows_lone_byte = !is_utf8 && bytes[0] >= FIRST_DOS_SHAPE;
    return is_utf8 ? code : code_of_byte(bytes[0], reader->page);
}

char *write_utf8(char *to, int code)
{
    int length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (int i = length - 1; i > 0; i--, code >>= 6)
        to[i] = 0x80 | (code & 0x3f);
    to[0] = length == 1 ? code : 0xff00 >> length | code;
    return to + length;
}
