/* Sleeping until a device raises its line, and calling a handler when it does. */
#include <flyback.h>

#define LINE_COUNT 32

static void (*volatile handlers[LINE_COUNT])(void);
static volatile unsigned times_handled[LINE_COUNT];

/* Entered and left with interrupts off, so that none slips in between a test and the wfi. */
static void wait_while_handling(int irq)
{
    unsigned line = 1u << irq;
    unsigned handled_before = times_handled[irq];
    unsigned raised;
    do {
        __builtin_csr_set(CSR_MIE, line);
        __builtin_wfi();
        raised = __builtin_csr_read(CSR_MIP) & line;
        if (!handlers[irq])
            __builtin_csr_clear(CSR_MIE, line);
        /* The handlers of all raised lines run between these two instructions. */
        __builtin_csr_set(CSR_MSTATUS, MSTATUS_MIE);
        __builtin_csr_clear(CSR_MSTATUS, MSTATUS_MIE);
    } while (!raised && times_handled[irq] == handled_before);
}

void wait_for_interrupt(int irq)
{
    if (__builtin_csr_clear(CSR_MSTATUS, MSTATUS_MIE) & MSTATUS_MIE) {
        wait_while_handling(irq);
        __builtin_csr_set(CSR_MSTATUS, MSTATUS_MIE);
        return;
    }
    /* With interrupts off, a line that is enabled in mie ends a wfi but causes no trap. */
    unsigned line = 1u << irq;
    unsigned enabled = __builtin_csr_write(CSR_MIE, line);
    while (!(__builtin_csr_read(CSR_MIP) & line))
        __builtin_wfi();
    __builtin_csr_write(CSR_MIE, enabled);
}

__attribute__((interrupt)) static void dispatch(void)
{
    /* The top bit of mcause tells an interrupt from an exception. */
    int cause = __builtin_csr_read(CSR_MCAUSE);
    if (cause >= 0) {
        SYSTEM_ABORT = 0;
        return;
    }
    int irq = cause & (LINE_COUNT - 1);
    times_handled[irq]++;
    if (handlers[irq])
        handlers[irq]();
    else
        __builtin_csr_clear(CSR_MIE, 1u << irq);
}

void on_interrupt(int irq, void (*handler)(void))
{
    if (irq < 0 || irq >= LINE_COUNT) {
        SYSTEM_ABORT = (unsigned)"on_interrupt was given a line outside 0 to 31";
        return;
    }
    __builtin_csr_clear(CSR_MIE, 1u << irq);
    handlers[irq] = handler;
    if (!handler)
        return;
    /* Only the first time: a later call may come from a handler, where interrupts must stay off. */
    if (__builtin_csr_write(CSR_MTVEC, (unsigned)dispatch) == 0)
        __builtin_csr_set(CSR_MSTATUS, MSTATUS_MIE);
    __builtin_csr_set(CSR_MIE, 1u << irq);
}
