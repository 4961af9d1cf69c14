/* The machine's registers. docs/registers.md says what each does and when a write takes effect. */
#ifndef FLYBACK_H
#define FLYBACK_H

#define FLYBACK_REGISTER(offset) (*(volatile unsigned *)(0x10000000 + (offset)))

/* Console */
#define CONSOLE_OUT FLYBACK_REGISTER(0x000)
#define CONSOLE_ECHO FLYBACK_REGISTER(0x004)
#define SYSTEM_EXIT FLYBACK_REGISTER(0x008)
#define SYSTEM_ABORT FLYBACK_REGISTER(0x00c)
#define SYSTEM_WARN FLYBACK_REGISTER(0x010)
#define SYSTEM_FEATURES FLYBACK_REGISTER(0x014)
#define HAS_FRAME_BUFFER 1
#define HAS_DISPLAY_PROCESSOR 2
#define HAS_REFRESH_VECTORS 4
#define HAS_STORAGE 8
#define HAS_PENETRATION 16

/* Timer, in microseconds */
#define TIMER_LOW FLYBACK_REGISTER(0x100)
#define TIMER_HIGH FLYBACK_REGISTER(0x104)
#define TIMER_ALARM_LOW FLYBACK_REGISTER(0x108)
#define TIMER_ALARM_HIGH FLYBACK_REGISTER(0x10c)

/* Keyboard */
#define KEY_STATUS FLYBACK_REGISTER(0x200)
#define KEY_DATA FLYBACK_REGISTER(0x204)
#define KEY_WAITING FLYBACK_REGISTER(0x208)
#define KEY_CHANGE FLYBACK_REGISTER(0x20c)
#define KEY_CODE FLYBACK_REGISTER(0x230)
#define KEYS_HELD(word) FLYBACK_REGISTER(0x260 + 4 * (word))
#define KEY_WENT_DOWN 256
#define KEY_READY 1
#define KEY_ENDED 2

/* Pointer, and the light pen of a refresh display, in pixels of the mode */
#define POINTER_X FLYBACK_REGISTER(0x210)
#define POINTER_Y FLYBACK_REGISTER(0x214)
#define POINTER_BUTTONS FLYBACK_REGISTER(0x218)
#define POINTER_EVENT FLYBACK_REGISTER(0x21c)
#define PEN_HIT FLYBACK_REGISTER(0x220)
#define PEN_X FLYBACK_REGISTER(0x224)
#define PEN_Y FLYBACK_REGISTER(0x228)
#define PEN_ADDRESS FLYBACK_REGISTER(0x22c)

/* Serial line */
#define SERIAL_STATUS FLYBACK_REGISTER(0x240)
#define SERIAL_DATA FLYBACK_REGISTER(0x244)
#define SERIAL_READY 1
#define SERIAL_ENDED 2

/* Disk */
#define DISK_NAME FLYBACK_REGISTER(0x280)
#define DISK_COMMAND FLYBACK_REGISTER(0x284)
#define DISK_FILE FLYBACK_REGISTER(0x288)
#define DISK_SIZE FLYBACK_REGISTER(0x28c)
#define DISK_POSITION FLYBACK_REGISTER(0x290)
#define DISK_DATA FLYBACK_REGISTER(0x294)
#define DISK_ADDRESS FLYBACK_REGISTER(0x298)
#define DISK_LENGTH FLYBACK_REGISTER(0x29c)
#define DISK_OPEN 0
#define DISK_OPEN_PICTURE 1
#define DISK_REMOVE 2
#define DISK_RENAME 3
#define DISK_LIST 4
#define DISK_AS_TEXT 16
#define DISK_CREATE 32
#define DISK_QUIETLY 64

/* Display processor control */
#define DISPLAY_START FLYBACK_REGISTER(0x300)
#define DISPLAY_LIMIT FLYBACK_REGISTER(0x304)
#define DISPLAY_BUSY FLYBACK_REGISTER(0x308)
#define DISPLAY_FETCH FLYBACK_REGISTER(0x30c)
#define DISPLAY_NEXT FLYBACK_REGISTER(0x310)
#define DISPLAY_RESTARTED 1

/* Video controller */
#define VIDEO_X FLYBACK_REGISTER(0x400)
#define VIDEO_Y FLYBACK_REGISTER(0x404)
#define VIDEO_STATUS FLYBACK_REGISTER(0x408)
#define VIDEO_FRAME FLYBACK_REGISTER(0x40c)
#define VIDEO_PENDING FLYBACK_REGISTER(0x410)
#define VIDEO_LINE_COMPARE FLYBACK_REGISTER(0x414)
#define VIDEO_START FLYBACK_REGISTER(0x418)
#define VIDEO_CLOCK_KHZ FLYBACK_REGISTER(0x420)
#define VIDEO_H_ACTIVE FLYBACK_REGISTER(0x424)
#define VIDEO_H_SYNC_START FLYBACK_REGISTER(0x428)
#define VIDEO_H_SYNC_END FLYBACK_REGISTER(0x42c)
#define VIDEO_H_TOTAL FLYBACK_REGISTER(0x430)
#define VIDEO_V_ACTIVE FLYBACK_REGISTER(0x434)
#define VIDEO_V_SYNC_START FLYBACK_REGISTER(0x438)
#define VIDEO_V_SYNC_END FLYBACK_REGISTER(0x43c)
#define VIDEO_V_TOTAL FLYBACK_REGISTER(0x440)
#define VIDEO_SCAN_REPEAT FLYBACK_REGISTER(0x444)
#define VIDEO_FLAGS FLYBACK_REGISTER(0x448)
#define VIDEO_PALETTE(index) FLYBACK_REGISTER(0x800 + 4 * (index))
#define STATUS_H_BLANK 1
#define STATUS_V_BLANK 2
#define STATUS_H_SYNC 4
#define STATUS_V_SYNC 8
#define STATUS_ODD_FIELD 16
#define STATUS_TIMING_REFUSED 32
#define FLAG_INTERLACED 1
#define FLAG_H_SYNC_POSITIVE 2
#define FLAG_V_SYNC_POSITIVE 4

/* Frame buffer */
#define FRAME_WIDTH FLYBACK_REGISTER(0x500)
#define FRAME_HEIGHT FLYBACK_REGISTER(0x504)
#define FRAME_DEPTH FLYBACK_REGISTER(0x508)
#define FRAME_STRIDE FLYBACK_REGISTER(0x50c)
#define FRAME_PAGE_BYTES FLYBACK_REGISTER(0x510)
#define FRAME_PAGES FLYBACK_REGISTER(0x514)

/* Pixel port and span engine: each processor has its own */
#define PORT_PAGE FLYBACK_REGISTER(0x600)
#define PORT_RASTER_OP FLYBACK_REGISTER(0x604)
#define SPAN_X FLYBACK_REGISTER(0x608)
#define SPAN_Y FLYBACK_REGISTER(0x60c)
#define SPAN_VALUE FLYBACK_REGISTER(0x610)
#define SPAN_LENGTH FLYBACK_REGISTER(0x614)
#define SPAN_CLEAR_ROW FLYBACK_REGISTER(0x618)
#define SPAN_FIND_EQUAL FLYBACK_REGISTER(0x61c)
#define SPAN_FIND_OTHER FLYBACK_REGISTER(0x620)
#define SPAN_STIPPLE FLYBACK_REGISTER(0x624)
#define PIXEL(x, y) (*(volatile unsigned *)(0x30000000 + ((y) << 14) + ((x) << 2)))
#define RASTER_COPY 0
#define RASTER_XOR 1
#define RASTER_OR 2
#define RASTER_AND 3
#define RASTER_NOT 4

/* Vector generator, on a grid with its origin at the bottom left */
#define VECTOR_X FLYBACK_REGISTER(0x700)
#define VECTOR_Y FLYBACK_REGISTER(0x704)
#define VECTOR_GO FLYBACK_REGISTER(0x708)
#define VECTOR_INTENSITY FLYBACK_REGISTER(0x70c)
#define VECTOR_STYLE FLYBACK_REGISTER(0x710)
#define VECTOR_BEAM FLYBACK_REGISTER(0x714)
#define VECTOR_VOLTAGE FLYBACK_REGISTER(0x718)
#define VECTOR_PASS FLYBACK_REGISTER(0x71c)
#define VECTOR_ERASE FLYBACK_REGISTER(0x720)
#define GO_MOVE 0
#define GO_VECTOR 1
#define GO_POINT 2
#define GO_TEXT 3
#define GRID_WIDTH 4096
#define GRID_HEIGHT 3120

/* The frame buffer's bytes, on a machine where it is part of system memory */
#define SHARED_FRAME_BUFFER ((volatile unsigned char *)0x20000000)

/* Where the display processor sees a word of system memory */
#define SYSTEM_WORD(address) (*(volatile int *)(0x18000000 + (address)))

/* Interrupt lines: bit numbers in mie and mip, and the codes in mcause */
#define IRQ_TIMER 7
#define IRQ_RETRACE 16
#define IRQ_LINE 17
#define IRQ_KEYBOARD 18
#define IRQ_DISPLAY 19
#define IRQ_FRAME 20
#define IRQ_PEN 21
#define IRQ_POINTER 22
#define IRQ_SERIAL 23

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
