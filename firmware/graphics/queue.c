/* A display file that grows as the program draws. DISPLAY_LIMIT marks its end, and the display
   processor sleeps whenever it gets there. */
#include <display-file.h>
#include <flyback.h>
#include <string.h>

#define QUEUE_WORDS 4096

static int queue[QUEUE_WORDS];
static int *tail;

void display_finish(void)
{
    while (DISPLAY_BUSY)
        wait_for_interrupt(IRQ_DISPLAY);
}

/* Starts the queue afresh, once all that is in it has been drawn. */
static void rewind_queue(void)
{
    display_finish();
    DISPLAY_START = 0;
    DISPLAY_LIMIT = (unsigned)queue;
    DISPLAY_START = (unsigned)queue;
    tail = queue;
}

void display_append(int opcode, int count, const int *operands)
{
    if ((unsigned)count > DF_MAX_OPERANDS)
        SYSTEM_ABORT = (unsigned)"a display-file instruction has at most 2048 operands";
    if (!tail || tail + 1 + count > queue + QUEUE_WORDS)
        rewind_queue();
    *tail++ = DF_HEADER(opcode, count);
    for (int i = 0; i < count; i++)
        *tail++ = operands[i];
    DISPLAY_LIMIT = (unsigned)tail;
}

void display_text(int x, int y, const char *text)
{
    static int operands[2 + DF_MAX_TEXT_LENGTH / 4 + 1];
    size_t length = strlen(text);
    if (length > DF_MAX_TEXT_LENGTH)
        length = DF_MAX_TEXT_LENGTH;
    operands[0] = x;
    operands[1] = y;
    operands[2 + length / 4] = 0;
    memcpy(&operands[2], text, length);
    display_append(DF_TEXT, 2 + length / 4 + 1, operands);
}
