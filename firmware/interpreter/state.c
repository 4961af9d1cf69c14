/* What the display file has set so far. */
#include <stddef.h>
#include <string.h>
#include "interpreter.h"

#define WHITE 15

struct state state = {
    .colour = WHITE, .width = 1, .text_size = 1, .fill_pattern = {-1, -1},
#define ALGORITHM(code, shape, name, summary)
#define DEFAULT(code, shape, name, summary) .selected_##shape = shape##_##name,
#include "algorithms.def"
#undef ALGORITHM
#undef DEFAULT
};

int select_for_any_device(int code)
{
    switch (code) {
#define ALGORITHM(code, shape, name, summary) \
    case code: state.selected_##shape = shape##_##name; return 1;
#define DEFAULT ALGORITHM
#include "algorithms.def"
    }
    return 0;
}

void take_state(void)
{
    update_geometry();
    device_take_colour();
    device_take_pen();
}

void copy_state(struct state *to, const struct state *from)
{
    memcpy(to, from, offsetof(struct state, return_stack) + from->call_depth * sizeof(unsigned));
    if (from->has_transform)
        memcpy(to->transforms, from->transforms, (from->push_depth + 1) * sizeof(struct transform));
}

void restore_state(const struct state *saved)
{
    copy_state(&state, saved);
    take_state();
}
