/* DOS's box and block characters. They reach the edges of their cell, so that neighbours join. */
#include <stddef.h>
#include <string.h>

#include "glyphs.h"

#define MIDDLE 3
#define LAST (CELL_DOTS - 1)

/* How many lines each arm has. Opposite arms differ in their lowest bit. */
enum { LEFT, RIGHT, UP, DOWN, ARMS };
static const struct { wchar_t code; char lines[ARMS + 1]; } boxes[] = {
    {L'─', "1100"}, {L'│', "0011"}, {L'┌', "0101"}, {L'┐', "1001"}, {L'└', "0110"}, {L'┘', "1010"},
    {L'├', "0111"}, {L'┤', "1011"}, {L'┬', "1101"}, {L'┴', "1110"}, {L'┼', "1111"},
    {L'═', "2200"}, {L'║', "0022"}, {L'╔', "0202"}, {L'╗', "2002"}, {L'╚', "0220"}, {L'╝', "2020"},
    {L'╠', "0222"}, {L'╣', "2022"}, {L'╦', "2202"}, {L'╩', "2220"}, {L'╬', "2222"},
    {L'╒', "0201"}, {L'╕', "2001"}, {L'╘', "0210"}, {L'╛', "2010"},
    {L'╞', "0211"}, {L'╡', "2011"}, {L'╤', "2201"}, {L'╧', "2210"}, {L'╪', "2211"},
    {L'╓', "0102"}, {L'╖', "1002"}, {L'╙', "0120"}, {L'╜', "1020"},
    {L'╟', "0122"}, {L'╢', "1022"}, {L'╥', "1102"}, {L'╨', "1120"}, {L'╫', "1122"},
    {L'╭', "0101"}, {L'╮', "1001"}, {L'╰', "0110"}, {L'╯', "1010"},
};

static const struct { wchar_t code; unsigned char rows[CELL_DOTS]; } blocks[] = {
    {L'█', {0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff}},
    {L'▀', {0xff, 0xff, 0xff, 0xff, 0x00, 0x00, 0x00, 0x00}},
    {L'▄', {0x00, 0x00, 0x00, 0x00, 0xff, 0xff, 0xff, 0xff}},
    {L'▌', {0xf0, 0xf0, 0xf0, 0xf0, 0xf0, 0xf0, 0xf0, 0xf0}},
    {L'▐', {0x0f, 0x0f, 0x0f, 0x0f, 0x0f, 0x0f, 0x0f, 0x0f}},
    {L'░', {0x88, 0x22, 0x88, 0x22, 0x88, 0x22, 0x88, 0x22}},
    {L'▒', {0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55}},
    {L'▓', {0xee, 0xbb, 0xee, 0xbb, 0xee, 0xbb, 0xee, 0xbb}},
};

/* A band from an arm's edge to `past` dots beyond the middle, with `spread` dots to either side. */
static void paint_arm(unsigned char *rows, int arm, int past, int spread, int is_lit)
{
    int from = arm & 1 ? MIDDLE - past : 0, to = arm & 1 ? LAST : MIDDLE + past;
    int left = arm < UP ? from : MIDDLE - spread, right = arm < UP ? to : MIDDLE + spread;
    int top = arm < UP ? MIDDLE - spread : from, bottom = arm < UP ? MIDDLE + spread : to;
    unsigned bits = 0xff >> left & 0xff << (LAST - right);
    for (int row = top; row <= bottom; row++)
        rows[row] = is_lit ? rows[row] | bits : rows[row] & ~bits;
}

/* How many of the two arms that lie across this one are double. */
static int doubles_across(const char *lines, int arm)
{
    return (lines[arm ^ 2] == '2') + (lines[arm ^ 3] == '2');
}

/* A double arm is a wide band with its middle taken out, which makes every corner come right. */
static void draw_box(unsigned char *rows, const char *lines)
{
    memset(rows, 0, CELL_DOTS);
    for (int arm = 0; arm < ARMS; arm++)
        if (lines[arm] == '2')
            paint_arm(rows, arm, doubles_across(lines, arm) > 0, 1, 1);
    for (int arm = 0; arm < ARMS; arm++)
        if (lines[arm] == '2')
            paint_arm(rows, arm, 0, 0, 0);
    for (int arm = 0; arm < ARMS; arm++) {
        int doubles = doubles_across(lines, arm);
        int ends_at_near_line = doubles == 2 && lines[arm ^ 1] == '0';
        if (lines[arm] == '1')
            paint_arm(rows, arm, ends_at_near_line ? -1 : doubles > 0, 0, 1);
    }
}

int box_dots(int code, unsigned char *rows)
{
    if (!is_box_or_block(code))
        return 0;
    for (int i = 0; i < COUNT_OF(blocks); i++)
        if (blocks[i].code == code) {
            memcpy(rows, blocks[i].rows, CELL_DOTS);
            return 1;
        }
    for (int i = 0; i < COUNT_OF(boxes); i++)
        if (boxes[i].code == code) {
            draw_box(rows, boxes[i].lines);
            return 1;
        }
    return 0;
}
