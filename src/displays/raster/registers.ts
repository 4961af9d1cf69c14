/** The registers of the video controller, the frame buffer and a pixel port. */
import { DEPTHS } from "../../../devices/profiles/schema.ts";
import { Register } from "../../bus/memory-map.ts";
import { bits, field, type RegisterAccess, type RegisterSet, signed } from "../../bus/register-set.ts";
import type { Core } from "../../cpu/core.ts";
import { type FrameBuffer, MAX_SIDE, VIDEO_MEMORY_BYTES } from "../../video/frame-buffer.ts";
import { type PixelPort, RasterOp } from "../../video/pixel-port.ts";
import { linesPerFrame, type TimingNumber } from "../../video/timing.ts";
import type { VideoController } from "../../video/video-controller.ts";
import { paletteRegisters, type VideoInterrupts } from "../common-registers.ts";

const inVideoMemory = (address: number) => address % VIDEO_MEMORY_BYTES;

export function controllerRegisters(video: VideoController, interrupts: VideoInterrupts): RegisterSet {
  const timingNumber = (key: TimingNumber): RegisterAccess => ({
    read: () => video.nextTiming[key],
    write: (value) => {
      video.nextTiming = { ...video.nextTiming, [key]: value };
    },
  });

  return {
    ...interrupts.registers(),
    ...paletteRegisters(video.palette, (index, colour) => video.setColour(index, colour)),
    [Register.VIDEO_X]: {
      read: () => video.counters.x,
      write: (x) => {
        if (x < video.timing.hTotal) video.counters.loadX = x;
      },
    },
    [Register.VIDEO_Y]: {
      read: () => video.counters.y,
      write: (y) => {
        const line = y * video.timing.scanRepeat;
        if (line < linesPerFrame(video.timing)) video.counters.loadLine = line;
      },
    },
    [Register.VIDEO_STATUS]: {
      read: () => {
        const { hBlank, vBlank, hSync, vSync, field } = video.counters;
        return bits(hBlank, vBlank, hSync, vSync, field === 1, video.timingRefused);
      },
    },
    [Register.VIDEO_LINE_COMPARE]: field(video, "lineCompare"),
    [Register.VIDEO_START]: field(video, "startAddress", inVideoMemory),
    [Register.VIDEO_CLOCK_KHZ]: timingNumber("pixelClockKHz"),
    [Register.VIDEO_H_ACTIVE]: timingNumber("hActive"),
    [Register.VIDEO_H_SYNC_START]: timingNumber("hSyncStart"),
    [Register.VIDEO_H_SYNC_END]: timingNumber("hSyncEnd"),
    [Register.VIDEO_H_TOTAL]: timingNumber("hTotal"),
    [Register.VIDEO_V_ACTIVE]: timingNumber("vActive"),
    [Register.VIDEO_V_SYNC_START]: timingNumber("vSyncStart"),
    [Register.VIDEO_V_SYNC_END]: timingNumber("vSyncEnd"),
    [Register.VIDEO_V_TOTAL]: timingNumber("vTotal"),
    [Register.VIDEO_SCAN_REPEAT]: timingNumber("scanRepeat"),
    [Register.VIDEO_FLAGS]: {
      read: () =>
        bits(video.nextTiming.interlaced, video.nextTiming.hSyncPositive, video.nextTiming.vSyncPositive),
      write: (flags) => {
        const [interlaced, hSyncPositive, vSyncPositive] = [1, 2, 4].map((flag) => (flags & flag) !== 0);
        video.nextTiming = { ...video.nextTiming, interlaced, hSyncPositive, vSyncPositive };
      },
    },
  };
}

/** A size or depth that the frame buffer cannot have is ignored. */
export function frameBufferRegisters(buffer: FrameBuffer): RegisterSet {
  const fits = (side: number) => side >= 1 && side <= MAX_SIDE;
  return {
    [Register.FRAME_WIDTH]: {
      read: () => buffer.width,
      write: (width) => fits(width) && buffer.reshape(width, buffer.height, buffer.depth),
    },
    [Register.FRAME_HEIGHT]: {
      read: () => buffer.height,
      write: (height) => fits(height) && buffer.reshape(buffer.width, height, buffer.depth),
    },
    [Register.FRAME_DEPTH]: {
      read: () => buffer.depth,
      write: (value) =>
        buffer.reshape(buffer.width, buffer.height, DEPTHS.find((depth) => depth === value) ?? buffer.depth),
    },
    [Register.FRAME_STRIDE]: { read: () => buffer.stride },
    [Register.FRAME_PAGE_BYTES]: { read: () => buffer.pageBytes },
    [Register.FRAME_PAGES]: { read: () => Math.floor(VIDEO_MEMORY_BYTES / buffer.pageBytes) },
  };
}

export function portRegisters(port: PixelPort, core: Pick<Core, "stall" | "memory">): RegisterSet {
  const stall = (cycles: number) => core.stall(cycles);
  return {
    [Register.PORT_PAGE]: field(port, "pageAddress", inVideoMemory),
    [Register.PORT_RASTER_OP]: field(port, "rasterOp", (op) => (op <= RasterOp.not ? op : RasterOp.copy)),
    [Register.SPAN_X]: field(port, "spanX", signed),
    [Register.SPAN_Y]: field(port, "spanY", signed),
    [Register.SPAN_VALUE]: field(port, "spanValue"),
    [Register.SPAN_STIPPLE]: field(port, "spanStipple", (stipple) => stipple & 0xff),
    [Register.SPAN_LENGTH]: { write: (length) => stall(port.span(signed(length))) },
    [Register.SPAN_CLEAR_ROW]: { write: (y) => stall(port.clearRow(signed(y))) },
    [Register.SPAN_FIND_EQUAL]: { write: (count) => stall(port.find(signed(count), true)) },
    [Register.SPAN_FIND_OTHER]: { write: (count) => stall(port.find(signed(count), false)) },
    [Register.SPAN_SOURCE]: field(port, "sourceAddress"),
    [Register.SPAN_SOURCE_BYTES]: field(port, "sourceBytes", (bytes) => Math.max(1, Math.min(bytes, 4))),
    [Register.SPAN_SOURCE_X]: field(port, "sourceX"),
    [Register.SPAN_SOURCE_STEP]: field(port, "sourceStep"),
    [Register.SPAN_COPY]: { write: (length) => stall(port.copy(signed(length), core.memory.bytes)) },
  };
}

const NAMES = new Map(Object.entries(Register).map(([name, offset]) => [offset as number, name]));

/** The same registers, each bringing its part up to the present first, and each write but an acknowledgement noted. */
export function caughtUp(
  registers: RegisterSet,
  catchUp: () => void,
  noteWrite: (register: string, value: number) => void,
): RegisterSet {
  const wrap = (offset: number, { read, write }: RegisterAccess): RegisterAccess => {
    const name =
      offset >= Register.VIDEO_PALETTE
        ? `VIDEO_PALETTE(${(offset - Register.VIDEO_PALETTE) / 4})`
        : `${NAMES.get(offset)}`;
    return Object.freeze({
      read:
        read &&
        (() => {
          catchUp();
          return read();
        }),
      write:
        write &&
        ((value: number) => {
          catchUp();
          if (offset !== Register.VIDEO_PENDING) noteWrite(name, value);
          write(value);
        }),
    });
  };
  return Object.fromEntries(
    Object.entries(registers).map(([offset, access]) => [offset, wrap(Number(offset), access)]),
  );
}
