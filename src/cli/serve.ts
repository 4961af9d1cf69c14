import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { InputError } from "../input/diagnostics.ts";
import { readText } from "../node/files.ts";
import type { ServedProgram } from "../program/bundle.ts";
import { wholeNumber } from "./options.ts";
import { type ProgramOptions, servedProgram } from "./served-program.ts";

const HOST = "127.0.0.1";
const DEFAULT_PORT = 4014;
const ANY_PORT = 0;

export async function serve(files: string[], options: ProgramOptions & { port?: string }): Promise<void> {
  const port = options.port === undefined ? undefined : wholeNumber(options.port, "--port", 0, 65535);
  const pageFolder = fileURLToPath(new URL("../web", import.meta.url));
  const page =
    files.length === 0
      ? undefined
      : pageWith(servedProgram(files, options), readText(`${pageFolder}/index.html`));
  const serveFiles = sirv(pageFolder, {
    etag: true,
    setHeaders: (response) => response.setHeader("Cache-Control", "no-cache"),
  });

  const server = createServer((request, response) => {
    if (page && /^\/(index\.html)?(\?|$)/.test(request.url ?? "")) servePage(page, request, response);
    else serveFiles(request, response);
  });
  try {
    await listen(server, port ?? DEFAULT_PORT);
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "is in use" : "cannot be opened";
    if (port !== undefined) throw new InputError(`port ${port} ${cause}; 0 takes any free one`, "--port");
    await listen(server, ANY_PORT);
  }
  console.log(`Flyback is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, HOST), "listening");
}

/** The page, with the user's program as data inside it. */
function pageWith(program: ServedProgram, html: string): string {
  const data = JSON.stringify(program);
  const script = `<script type="application/json" id="program">${data.replaceAll("<", "\\u003c")}</script>`;
  return html.replace("</head>", () => `${script}</head>`);
}

/** Another site could point a name of its own at this address to read the user's file, so the name is checked. */
function servePage(page: string, request: IncomingMessage, response: ServerResponse): void {
  if (/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "")) {
    response
      .writeHead(200, { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-store" })
      .end(page);
  } else {
    response
      .writeHead(403, { "Content-Type": "text/plain" })
      .end(`Open this page as ${HOST} or localhost.\n`);
  }
}
