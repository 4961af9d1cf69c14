/* A display file that grows as the program draws. DISPLAY_LIMIT marks its end, and the display
   processor sleeps whenever it gets there. */
#include <string.h>

#include "../libc/drawing.h"
#include "bgi.h"

/* A short queue keeps the program close behind the picture. But a refresh display has no other copy
   of the picture, and needs room for all of it. */
#define QUEUE_WORDS 4096
#define PICTURE_WORDS (1024 * 1024)

static int queue[PICTURE_WORDS];
static int *tail, *end;

/* The program has queued a jump or a call of its own, so the queue may never be gone through. */
static int may_be_endless;

/* A refresh display has yet to be seen through its first pass since the picture was cleared. */
static int is_new_picture;

int __has_queued, __queue_is_drawn, __queued_color = WHITE;
unsigned __drawing_interrupts;

/* Draws what is queued, where there is no display processor to do it. */
void display_serve(void);

void display_finish(void)
{
    while (DISPLAY_BUSY)
        wait_for_interrupt(IRQ_DISPLAY);
}

static void finish_queue(void)
{
    unsigned features = SYSTEM_FEATURES, at = DISPLAY_START;
    int is_in_queue = at >= (unsigned)queue && at <= (unsigned)tail;
    if (!(features & HAS_DISPLAY_PROCESSOR) || !is_in_queue || may_be_endless)
        return;
    /* What is added to a picture that is being refreshed is on show as soon as the rest of it. */
    if (is_new_picture || !(features & HAS_REFRESH_VECTORS))
        display_finish();
    is_new_picture = 0;
}

void __note_drawing(void) { __drawing_finisher = finish_queue; }

static void start_at(const int *file, const int *limit)
{
    __has_queued = 1;
    __queue_is_drawn = 0;
    DISPLAY_START = 0;
    DISPLAY_LIMIT = (unsigned)limit;
    DISPLAY_START = (unsigned)file;
}

void display_start(const int *file)
{
    if (tail)
        display_finish();
    tail = NULL;
    __queued_color = NO_COLOR;
    start_at(file, NULL);
    display_serve();
}

static void rewind_queue(void)
{
    if (tail)
        display_finish();
    start_at(queue, queue);
    tail = queue;
    may_be_endless = 0;
    is_new_picture = 1;
    end = queue + (SYSTEM_FEATURES & HAS_REFRESH_VECTORS ? PICTURE_WORDS : QUEUE_WORDS);
}

static inline void append(int opcode, int count, const int *operands)
{
    if ((unsigned)count > DF_MAX_OPERANDS)
        SYSTEM_ABORT = (unsigned)"a display-file instruction has at most 2048 operands";
    if (!tail || tail + 1 + count > end) {
        if (tail && SYSTEM_FEATURES & HAS_REFRESH_VECTORS) {
            SYSTEM_WARN = (unsigned)"the display file is full: nothing more is drawn until a clear";
            return;
        }
        rewind_queue();
    }
    __queue_is_drawn = 0;
    if (opcode == DF_COLOR && count > 0)
        __queued_color = operands[0];
    if (opcode == DF_JUMP || opcode == DF_CALL)
        may_be_endless = 1;
    *tail++ = DF_HEADER(opcode, count);
    for (int i = 0; i < count; i++)
        *tail++ = operands[i];
    DISPLAY_LIMIT = (unsigned)tail;
    display_serve();
}

void display_append(int opcode, int count, const int *operands)
{
    unsigned put_off = __builtin_csr_clear(CSR_MIE, __drawing_interrupts) & __drawing_interrupts;
    append(opcode, count, operands);
    __builtin_csr_set(CSR_MIE, put_off);
}

void display_clear(void)
{
    if (SYSTEM_FEATURES & HAS_REFRESH_VECTORS)
        rewind_queue();
    display_append(DF_CLEAR, 0, NULL);
}

void display_text(int x, int y, const char *text)
{
    static int operands[2 + MOST_TEXT_BYTES / 4 + 1];
    size_t length = least(strlen(text), MOST_TEXT_BYTES);
    operands[0] = x;
    operands[1] = y;
    operands[2 + length / 4] = 0;
    memcpy(&operands[2], text, length);
    display_append(DF_TEXT, 2 + length / 4 + 1, operands);
}
