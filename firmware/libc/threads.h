/* What the calls that wait need to know of threads. */
#ifndef THREADS_H
#define THREADS_H

/* Set only while there are several threads, so that other programs link none of threads.c. It lets
   the others run, and returns at or after the given microsecond. */
extern void (*__let_others_run)(unsigned long long until);

/* time.c. Neither gives another thread a turn. */
unsigned long long __read_timer(void);
void __sleep_until(unsigned long long moment);

/* By their ids. */
int __start_thread(void (*run)(void *task), void *task);
void __end_thread(int id);
void __join_thread(int id);
int __is_running(int id);
int __this_thread(void);
void __yield(void);

#endif
