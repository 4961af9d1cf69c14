/* The display processor's main loop on a vector generator.

   A storage tube is drawn on once. A refresh display is drawn on for ever: when the display file runs
   out, the next pass starts from its last 'clear', in the state that it had there. A pass also ends at
   a 'wait', and at a jump backwards, so a file can loop and animate by itself. */
#include "stroke.h"

unsigned features;
int is_in_pass;

static unsigned picture_start;
static struct state at_picture_start, at_picture_end;
static int is_repeating;

static void end_pass(void)
{
    VIDEO_PENDING = 1 << IRQ_FRAME;
    VECTOR_PASS = is_in_pass = 0;
    wait_for_interrupt(IRQ_FRAME);
}

static void mark_picture_start(unsigned address)
{
    picture_start = address;
    copy_state(&at_picture_start, &state);
    is_repeating = 0;
}

void device_clear(unsigned next)
{
    if (features & HAS_STORAGE)
        VECTOR_ERASE = 1;
    else
        mark_picture_start(next);
}

/* A picture that was built up between waits is shown whole from then on. */
void device_wait(int moment)
{
    if (!is_repeating)
        end_pass();
}

void device_jump_back(void)
{
    is_repeating = 0;
    if (is_in_pass && !(features & HAS_STORAGE))
        end_pass();
}

static void refresh_for_ever(void)
{
    int is_at_end = 0;
    for (;;) {
        unsigned fetched = DISPLAY_FETCH;
        unsigned address = fetched & ~DISPLAY_RESTARTED;
        if (fetched == 0) {
            copy_state(&at_picture_end, &state);
            is_at_end = is_repeating = 1;
            end_pass();
            DISPLAY_NEXT = picture_start;
            continue;
        }
        if (fetched & DISPLAY_RESTARTED) {
            /* A new file carries on from the end of the old, wherever in it this pass had got to. */
            if (is_repeating)
                restore_state(&at_picture_end);
            if (is_in_pass)
                end_pass();
            state.call_depth = 0;
            mark_picture_start(address);
        } else if (is_at_end) {
            restore_state(&at_picture_start);
        }
        is_at_end = 0;
        DISPLAY_NEXT = execute(address);
    }
}

void _start(void)
{
    features = SYSTEM_FEATURES;
    for (;;) {
        wait_for_interrupt(IRQ_DISPLAY);
        if (features & HAS_STORAGE)
            run_display_file();
        else
            refresh_for_ever();
    }
}
