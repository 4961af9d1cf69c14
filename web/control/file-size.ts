import type { FileContents } from "../../src/program/bundle.ts";

export function bytesOf(contents: FileContents): Uint8Array {
  return typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
}

export const sizeOf = (contents: FileContents) => bytesOf(contents).length;

export function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} ${bytes === 1 ? "byte" : "bytes"}`;
  return bytes < 1024 ** 2 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / 1024 ** 2).toFixed(1)} MiB`;
}
