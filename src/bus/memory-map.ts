/** Where things are, for both processors. docs/registers.md describes them; firmware/include/flyback.h mirrors them. */
import type { MemoryLayout } from "../base/memory-layout.ts";

const BOTH_PROCESSORS = { start: 0x0001_0000, busStart: 0x1000_0000, busEnd: 0x4000_0000 };

export const SYSTEM_MEMORY: MemoryLayout = { ...BOTH_PROCESSORS, size: 0x0400_0000, stackLimit: 0x0180_0000 };
export const DISPLAY_PROCESSOR_MEMORY: MemoryLayout = {
  ...BOTH_PROCESSORS,
  size: 0x0200_0000,
  stackLimit: 0x0100_0000,
};

export const REGISTERS_START = 0x1000_0000;
export const REGISTERS_SIZE = 0x1000;

/** Where the display processor sees system memory. */
export const SYSTEM_WINDOW = 0x1800_0000;

/** Where a display file that comes without a program is placed: clear of any firmware. */
export const DISPLAY_FILE_START = 0x0100_0000;

/** The bytes of a frame buffer that is part of system memory. */
export const SHARED_FRAME_BUFFER = 0x2000_0000;

/** One word for each pixel, in rows of 4096. */
export const PIXEL_WINDOW = 0x3000_0000;
export const PIXEL_WINDOW_SIZE = 0x0400_0000;

/** Offsets from REGISTERS_START. */
export const Register = {
  CONSOLE_OUT: 0x000,
  CONSOLE_ECHO: 0x004,
  SYSTEM_EXIT: 0x008,
  SYSTEM_ABORT: 0x00c,
  SYSTEM_WARN: 0x010,
  SYSTEM_FEATURES: 0x014,
  TIMER_LOW: 0x100,
  TIMER_HIGH: 0x104,
  TIMER_ALARM_LOW: 0x108,
  TIMER_ALARM_HIGH: 0x10c,
  KEY_STATUS: 0x200,
  KEY_DATA: 0x204,
  KEY_WAITING: 0x208,
  KEY_CHANGE: 0x20c,
  POINTER_X: 0x210,
  POINTER_Y: 0x214,
  POINTER_BUTTONS: 0x218,
  POINTER_EVENT: 0x21c,
  PEN_HIT: 0x220,
  PEN_X: 0x224,
  PEN_Y: 0x228,
  PEN_ADDRESS: 0x22c,
  KEY_CODE: 0x230,
  SERIAL_STATUS: 0x240,
  SERIAL_DATA: 0x244,
  KEYS_HELD: 0x260,
  DISK_NAME: 0x280,
  DISK_COMMAND: 0x284,
  DISK_FILE: 0x288,
  DISK_SIZE: 0x28c,
  DISK_POSITION: 0x290,
  DISK_DATA: 0x294,
  DISK_ADDRESS: 0x298,
  DISK_LENGTH: 0x29c,
  DISPLAY_START: 0x300,
  DISPLAY_LIMIT: 0x304,
  DISPLAY_BUSY: 0x308,
  DISPLAY_FETCH: 0x30c,
  DISPLAY_NEXT: 0x310,
  VIDEO_X: 0x400,
  VIDEO_Y: 0x404,
  VIDEO_STATUS: 0x408,
  VIDEO_FRAME: 0x40c,
  VIDEO_PENDING: 0x410,
  VIDEO_LINE_COMPARE: 0x414,
  VIDEO_START: 0x418,
  VIDEO_CLOCK_KHZ: 0x420,
  VIDEO_H_ACTIVE: 0x424,
  VIDEO_H_SYNC_START: 0x428,
  VIDEO_H_SYNC_END: 0x42c,
  VIDEO_H_TOTAL: 0x430,
  VIDEO_V_ACTIVE: 0x434,
  VIDEO_V_SYNC_START: 0x438,
  VIDEO_V_SYNC_END: 0x43c,
  VIDEO_V_TOTAL: 0x440,
  VIDEO_SCAN_REPEAT: 0x444,
  VIDEO_FLAGS: 0x448,
  FRAME_WIDTH: 0x500,
  FRAME_HEIGHT: 0x504,
  FRAME_DEPTH: 0x508,
  FRAME_STRIDE: 0x50c,
  FRAME_PAGE_BYTES: 0x510,
  FRAME_PAGES: 0x514,
  PORT_PAGE: 0x600,
  PORT_RASTER_OP: 0x604,
  SPAN_X: 0x608,
  SPAN_Y: 0x60c,
  SPAN_VALUE: 0x610,
  SPAN_LENGTH: 0x614,
  SPAN_CLEAR_ROW: 0x618,
  SPAN_FIND_EQUAL: 0x61c,
  SPAN_FIND_OTHER: 0x620,
  SPAN_STIPPLE: 0x624,
  SPAN_SOURCE: 0x628,
  SPAN_SOURCE_BYTES: 0x62c,
  SPAN_SOURCE_X: 0x630,
  SPAN_SOURCE_STEP: 0x634,
  SPAN_COPY: 0x638,
  VECTOR_X: 0x700,
  VECTOR_Y: 0x704,
  VECTOR_GO: 0x708,
  VECTOR_INTENSITY: 0x70c,
  VECTOR_STYLE: 0x710,
  VECTOR_BEAM: 0x714,
  VECTOR_VOLTAGE: 0x718,
  VECTOR_PASS: 0x71c,
  VECTOR_ERASE: 0x720,
  VIDEO_PALETTE: 0x800,
} as const;

/** Bit numbers in mip and mie. */
export const Irq = {
  TIMER: 7,
  RETRACE: 16,
  LINE: 17,
  KEYBOARD: 18,
  DISPLAY: 19,
  FRAME: 20,
  PEN: 21,
  POINTER: 22,
  SERIAL: 23,
} as const;
