export function download(name: string, contents: Blob): void {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** One of a program's files, under the last part of its path. */
export function downloadFile(path: string, contents: Uint8Array | string): void {
  const name = path.slice(path.lastIndexOf("/") + 1);
  // With no type, a browser may add an ending of its own choice to the name.
  const type = "application/octet-stream";
  download(name, new Blob([typeof contents === "string" ? contents : contents.slice()], { type }));
}
