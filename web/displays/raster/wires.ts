import { hexDigits } from "../../../src/base/hex.ts";
import type { RasterReadout } from "../../../src/displays/raster/raster-inspector.ts";
import { block, type DiagramSoFar, type Wire } from "../../instruments/diagram-parts.ts";
import type { Readout } from "../../worker/protocol.ts";

export function wires(
  { display: raster, profile, lastFrame, displayAddress, size }: Readout<RasterReadout>,
  { cpu, memory, drawer, isBlur, isLit, glass }: DiagramSoFar,
): Wire[] {
  const { pixel, x, y } = raster;
  const isFetching = isBlur || pixel !== undefined;
  const isWriting = isBlur
    ? (lastFrame?.frameBuffer?.writes ?? 0) > 0
    : drawer.isActive && displayAddress !== undefined;
  const isShared = profile.frameBuffer?.sharedBusBytes !== undefined;
  const depth = profile.frameBuffer?.depth;
  const value = pixel && !isBlur ? [`pixel ${pixel.value}`] : [];
  const buffer = block(
    "Frame buffer",
    drawer === cpu ? 1 : 2,
    1,
    isFetching || isWriting,
    `${size.width} × ${size.height} × ${depth}`,
    isShared ? "in system memory" : "its own memory",
    ...value,
  );
  const controller = block(
    "Video controller",
    buffer.column,
    2,
    true,
    `X ${x}`,
    `Y ${y}`,
    raster.vBlank ? "vertical blank" : raster.hBlank ? "horizontal blank" : "active",
  );
  const table = block(
    depth === 24 ? "Converters" : "Lookup table",
    buffer.column - 1,
    2,
    isFetching,
    pixel && !isBlur ? `#${hexDigits(pixel.colour, 6)}` : "value to colour",
  );
  const screen = block(profile.panel ? "Panel" : "Tube", 0, drawer === cpu ? 1 : 2, isLit, ...glass);
  return [
    [
      drawer === cpu ? memory : drawer,
      buffer,
      isShared ? "the same bus" : "pixels",
      isWriting || (isShared && isFetching),
    ],
    [buffer, controller, "each dot", isFetching],
    [controller, table, "value", isFetching],
    [table, screen, "video", isFetching],
  ];
}
