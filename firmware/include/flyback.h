/* The machine's registers. docs/registers.md says what each does and when a write takes effect. */
#ifndef FLYBACK_H
#define FLYBACK_H

#define FLYBACK_REGISTER(offset) (*(volatile unsigned *)(0x10000000 + (offset)))

/* Console */
#define CONSOLE_OUT FLYBACK_REGISTER(0x000)
#define CONSOLE_ECHO FLYBACK_REGISTER(0x004)
#define SYSTEM_EXIT FLYBACK_REGISTER(0x008)
#define SYSTEM_ABORT FLYBACK_REGISTER(0x00c)

/* Timer, in microseconds */
#define TIMER_LOW FLYBACK_REGISTER(0x100)
#define TIMER_HIGH FLYBACK_REGISTER(0x104)
#define TIMER_ALARM_LOW FLYBACK_REGISTER(0x108)
#define TIMER_ALARM_HIGH FLYBACK_REGISTER(0x10c)

/* Keyboard */
#define KEY_STATUS FLYBACK_REGISTER(0x200)
#define KEY_DATA FLYBACK_REGISTER(0x204)
#define KEY_WAITING FLYBACK_REGISTER(0x208)
#define KEY_READY 1
#define KEY_ENDED 2

/* Interrupt lines: bit numbers in mie and mip, and the codes in mcause */
#define IRQ_TIMER 7
#define IRQ_RETRACE 16
#define IRQ_LINE 17
#define IRQ_KEYBOARD 18
#define IRQ_DISPLAY 19

/* Control and status registers, for __builtin_csr_read, _write, _set and _clear */
#define CSR_MSTATUS 0x300
#define CSR_MIE 0x304
#define CSR_MTVEC 0x305
#define CSR_MEPC 0x341
#define CSR_MCAUSE 0x342
#define CSR_MTVAL 0x343
#define CSR_MIP 0x344
#define CSR_CYCLE 0xc00
#define MSTATUS_MIE 8

/* Sleeps until line `irq` is raised. Handlers of other lines still run meanwhile. */
void wait_for_interrupt(int irq);

/* Has `handler` called whenever line `irq` is raised; a null handler turns the line off again. */
void on_interrupt(int irq, void (*handler)(void));

#endif
