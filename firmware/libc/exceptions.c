/*
 * C++'s exceptions. A running program keeps a stack of duties: one for each variable that has a destructor, and one
 * for each `try`. A `throw` does them, newest first, until it comes to a `try`, and jumps there.
 */
#include <assert.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST_MESSAGE 240

struct type;
void *__part_of(void *object, const struct type *type, const struct type *wanted);

/* Compiled code pushes and pops these itself. */
struct duty {
    struct duty *earlier;
    void (*destroy)(void *object);
    void *object;
};

struct duty *__duties;

/* The compiler makes one of these for each type that is thrown. Either function may be missing. */
struct thrown_type {
    const struct type *type;
    const char *name;
    void (*destroy)(void *object);
    const char *(*what)(void *object);
};

struct exception {
    const struct thrown_type *type;
    /* It ends when it is neither in flight nor in a handler. */
    int holders;
    double object[];
};

/* A `try` statement. Its duty has no `destroy` until it has an exception in hand. */
struct attempt {
    struct duty duty;
    struct exception *exception;
    struct attempt *outer_handler;
    jmp_buf handlers;
};

/* The innermost `catch` that is running. */
struct attempt *__handler;

static void end_handler(void *object)
{
    struct attempt *attempt = object;
    struct exception *exception = attempt->exception;
    __handler = attempt->outer_handler;
    if (--exception->holders > 0)
        return;
    if (exception->type->destroy)
        exception->type->destroy(exception->object);
    free(exception);
}

static void stop_uncaught(struct exception *exception)
{
    static char message[LONGEST_MESSAGE + 1];
    const struct thrown_type *type = exception->type;
    const char *parts[] = {"nothing catches this exception of type '", type->name, type->what ? "': " : "'",
                           type->what ? type->what(exception->object) : ""};
    for (int i = 0; i < 4; i++)
        strncat(message, parts[i], LONGEST_MESSAGE - strlen(message));
    __assertion_failed(message);
}

static struct duty *nearest_try(void)
{
    struct duty *duty = __duties;
    while (duty && duty->destroy)
        duty = duty->earlier;
    return duty;
}

/* For the library, which has a better message to stop with if nothing could catch what it would throw. */
int __is_trying(void)
{
    return nearest_try() != NULL;
}

static void unwind(struct exception *exception)
{
    struct duty *catcher = nearest_try();
    if (!catcher)
        stop_uncaught(exception);

    exception->holders++;
    while (__duties != catcher) {
        struct duty *duty = __duties;
        __duties = duty->earlier;
        duty->destroy(duty->object);
    }
    struct attempt *attempt = catcher->object;
    catcher->destroy = end_handler;
    attempt->exception = exception;
    attempt->outer_handler = __handler;
    __handler = attempt;
    longjmp(attempt->handlers, 1);
}

/* Room for the object that is about to be thrown. */
void *__new_exception(const struct thrown_type *type, size_t size)
{
    struct exception *exception = malloc(sizeof *exception + size);
    if (!exception)
        __assertion_failed("there is not enough memory for this exception");
    *exception = (struct exception){type, 0};
    return exception->object;
}

void __throw(void *object)
{
    unwind((struct exception *)object - 1);
}

void __throw_again(void)
{
    if (!__handler)
        __assertion_failed("'throw;' is used outside any 'catch'");
    unwind(__handler->exception);
}

/* Gives what setjmp is to fill. */
void *__begin_try(struct attempt *attempt)
{
    attempt->duty = (struct duty){__duties, NULL, attempt};
    __duties = &attempt->duty;
    return attempt->handlers;
}

void __end_try(struct attempt *attempt)
{
    __duties = attempt->duty.earlier;
    if (attempt->duty.destroy)
        end_handler(attempt);
}

/* The exception in hand as an object of this type, or null if it is not one. */
void *__caught_as(const struct type *wanted)
{
    return __part_of(__handler->exception->object, __handler->exception->type->type, wanted);
}
