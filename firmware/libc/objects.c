/* What compiled C++ needs while it runs: the end of its globals, and the classes of its objects. */
#include <assert.h>
#include <stdlib.h>

/* The compiler makes one of these for each global that has a destructor. */
struct ending {
    void (*destroy)(void);
    struct ending *earlier;
};

static struct ending *latest;

static void destroy_globals(void)
{
    while (latest) {
        struct ending *next = latest;
        latest = next->earlier;
        next->destroy();
    }
}

/* Globals end in the reverse of the order in which they were made. There may be more than atexit has room for. */
void __destroy_at_exit(struct ending *ending)
{
    if (!latest)
        atexit(destroy_globals);
    ending->earlier = latest;
    latest = ending;
}

/* The compiler makes one of these for each type that is asked about, which is then known by its address. */
struct type {
    const char *name;
    /* They end with a null pointer. */
    struct base {
        const struct type *type;
        int offset;
    } bases[];
};

/* The part of an object that is of the wanted type, or null if it has none. This is dynamic_cast. */
void *__part_of(char *object, const struct type *type, const struct type *wanted)
{
    if (type == wanted)
        return object;
    for (const struct base *base = type->bases; base->type; base++) {
        void *part = __part_of(object + base->offset, base->type, wanted);
        if (part)
            return part;
    }
    return NULL;
}

/* The same for a reference, which cannot be null. */
void *__required_part(char *object, const struct type *type, const struct type *wanted)
{
    void *part = __part_of(object, type, wanted);
    if (!part)
        __assertion_failed("the object is not of the class that dynamic_cast asks for");
    return part;
}
