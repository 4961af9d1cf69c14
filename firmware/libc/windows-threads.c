/* Windows' calls for threads, on those of threads.c. A thread's handle is its id. */
#include <assert.h>
#include <process.h>
#include <windows.h>

#include "threads.h"

uintptr_t _beginthread(void (*run)(void *task), unsigned stack_size, void *task)
{
    return __start_thread(run, task);
}

uintptr_t _beginthreadex(void *security, unsigned stack_size, unsigned (*run)(void *task), void *task,
                         unsigned flags, unsigned *id)
{
    if (flags != 0)
        __assertion_failed("a thread cannot be started with flags here, nor suspended");
    int started = __start_thread((void (*)(void *))run, task);
    if (id)
        *id = started;
    return started;
}

HANDLE CreateThread(void *security, DWORD stack_size, LPTHREAD_START_ROUTINE run, LPVOID task, DWORD flags, LPDWORD id)
{
    return (HANDLE)_beginthreadex(security, stack_size, (unsigned (*)(void *))run, task, flags, (unsigned *)id);
}

/* A thread's exit code is not kept. */
void _endthread(void) { __end_thread(__this_thread()); }
void _endthreadex(unsigned code) { _endthread(); }
void ExitThread(DWORD code) { _endthread(); }

BOOL TerminateThread(HANDLE thread, DWORD code)
{
    __end_thread((int)thread);
    return TRUE;
}

DWORD WaitForSingleObject(HANDLE thread, DWORD milliseconds)
{
    if (milliseconds == INFINITE)
        __join_thread((int)thread);
    __yield();
    for (DWORD start = GetTickCount(); __is_running((int)thread); Sleep(1))
        if (GetTickCount() - start >= milliseconds)
            return WAIT_TIMEOUT;
    return WAIT_OBJECT_0;
}

BOOL CloseHandle(HANDLE handle) { return TRUE; }
