/* Threads, for <thread>, <mutex> and windows.h. They take turns: one runs until it pauses, waits, or looks at
   the clock, the keys or the mouse. So a run repeats exactly, and the library needs no locks. */
#include <assert.h>
#include <setjmp.h>
#include <stdlib.h>

#include "threads.h"

#define MOST_THREADS 64
#define NEVER (~0ULL)

/* Their stacks are cut from the far end of main's. */
#define STACKS_START 0x01800000
#define STACK_BYTES (128 * 1024)
#define UNTOUCHED 0x57ac57ac

/* Where setjmp keeps two of the registers, in words. */
#define RETURN_ADDRESS 0
#define STACK_POINTER 2

/* What a throw has to undo, which is each thread's own. */
extern struct duty *__duties;
extern struct attempt *__handler;

static struct thread {
    int id;                  /* 0 for a free place */
    unsigned long long wake; /* NEVER while it waits for another thread */
    void (*run)(void *task);
    void *task;
    struct duty *duties;
    struct attempt *handler;
    jmp_buf registers;
} threads[1 + MOST_THREADS] = {{1}};

static struct thread *running = threads, *last_used = threads;
static int last_id = 1, others;

static unsigned *stack_of(struct thread *thread)
{
    return (unsigned *)(STACKS_START + (thread - threads - 1) * STACK_BYTES);
}

/* The one that has been due for longest. Of equals, the first after the one that is running. */
static struct thread *next_due(void)
{
    struct thread *best = 0, *thread = running;
    do {
        thread = thread == last_used ? threads : thread + 1;
        if (thread->id && thread->wake != NEVER && (!best || thread->wake < best->wake))
            best = thread;
    } while (thread != running);
    if (!best)
        __assertion_failed("deadlock: every thread is waiting for another");
    return best;
}

static void take_turns(unsigned long long until)
{
    if (running != threads && *stack_of(running) != UNTOUCHED)
        __assertion_failed("this thread has overflowed its stack of 128 KiB");
    running->wake = until ? until : __read_timer();
    struct thread *next = next_due();
    if (next->wake > __read_timer())
        __sleep_until(next->wake);
    if (next == running || setjmp(running->registers))
        return;
    running->duties = __duties;
    running->handler = __handler;
    running = next;
    __duties = next->duties;
    __handler = next->handler;
    longjmp(next->registers, 1);
}

/* For a thread that cannot go on until another does something. It then has to look again. */
void __await_change(void)
{
    take_turns(NEVER);
}

void __announce_change(void)
{
    for (struct thread *thread = threads; thread <= last_used; thread++)
        if (thread->wake == NEVER)
            thread->wake = __read_timer();
}

/* Null if it has ended. */
static struct thread *find(int id)
{
    for (struct thread *thread = threads; thread <= last_used; thread++)
        if (id != 0 && thread->id == id)
            return thread;
    return 0;
}

int __is_running(int id)
{
    return find(id) != 0;
}

/* The program outlasts main's thread only until the others have ended. */
void __end_thread(int id)
{
    struct thread *thread = find(id);
    if (thread == threads) {
        while (thread == running && others > 0)
            __await_change();
        exit(0);
    }
    if (!thread)
        return;
    thread->id = 0;
    if (--others == 0)
        __let_others_run = 0;
    __announce_change();
    if (thread == running)
        take_turns(NEVER);
}

static void begin(void)
{
    running->run(running->task);
    __end_thread(running->id);
}

/* Gives the new thread's id. It first runs when this one lets it. */
int __start_thread(void (*run)(void *task), void *task)
{
    struct thread *thread = threads;
    while (thread->id)
        if (++thread > threads + MOST_THREADS)
            __assertion_failed("a program may have 64 threads at once, besides main");
    if (thread > last_used)
        last_used = thread;
    *thread = (struct thread){++last_id, __read_timer(), run, task};
    unsigned *registers = (unsigned *)thread->registers, *stack = stack_of(thread);
    *stack = UNTOUCHED;
    registers[RETURN_ADDRESS] = (unsigned)begin;
    registers[STACK_POINTER] = (unsigned)stack + STACK_BYTES;
    others++;
    __let_others_run = take_turns;
    return last_id;
}

void __join_thread(int id)
{
    while (__is_running(id))
        __await_change();
}

int __this_thread(void)
{
    return running->id;
}

void __yield(void)
{
    if (others > 0)
        take_turns(0);
}
