/* What the calls that wait need to know of threads. */
#ifndef THREADS_H
#define THREADS_H

/* Set only while there are several threads, so that other programs link none of threads.c. It lets
   the others run, and returns at or after the given microsecond. */
extern void (*__let_others_run)(unsigned long long until);

/* time.c. Neither gives another thread a turn. */
unsigned long long __read_timer(void);
void __sleep_until(unsigned long long moment);

#endif
