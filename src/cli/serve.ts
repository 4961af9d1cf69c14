import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { InputError } from "../input/diagnostics.ts";
import { dumpAt } from "../node/dump-file.ts";
import { readText } from "../node/files.ts";
import { wholeNumber } from "./options.ts";
import { HOST, listenAt, listenNear, portOf } from "./port.ts";
import { DUMP_URL, sendDump, servedDump } from "./served-dump.ts";
import { type ProgramOptions, servedProgram } from "./served-program.ts";

type ServeOptions = ProgramOptions & Partial<Record<"port" | "map" | "mode", string>>;

export async function serve(files: string[], options: ServeOptions): Promise<void> {
  const port = options.port === undefined ? undefined : wholeNumber(options.port, "--port", 0, 65535);
  const pageFolder = fileURLToPath(new URL("../web", import.meta.url));
  const dump = dumpAt(files);
  const unused = (["map", "mode"] as const).find((option) => !dump && options[option] !== undefined);
  if (unused) throw new InputError("is only for a dump that is opened in the page", `--${unused}`);
  const served = dump ? servedDump(dump, options) : files.length > 0 && servedProgram(files, options);
  const page = served && pageWith(dump ? "dump" : "program", served, readText(`${pageFolder}/index.html`));
  const serveFiles = sirv(pageFolder, {
    etag: true,
    setHeaders: (response) => response.setHeader("Cache-Control", "no-cache"),
  });

  const server = createServer((request, response) => {
    if (page && /^\/(index\.html)?(\?|$)/.test(request.url ?? ""))
      ifLocal(request, response, () => sendPage(page, response));
    else if (dump && request.url === DUMP_URL)
      ifLocal(request, response, () => sendDump(dump.name, response));
    else serveFiles(request, response);
  });
  await (port === undefined ? listenNear(server) : listenAt(server, port));
  console.log(`Flyback is at http://${HOST}:${portOf(server)}/`);
}

/** The page, with the user's program, or word of their dump, as data inside it. */
function pageWith(id: "program" | "dump", served: object, html: string): string {
  const data = JSON.stringify(served);
  const script = `<script type="application/json" id="${id}">${data.replaceAll("<", "\\u003c")}</script>`;
  return html.replace("</head>", () => `${script}</head>`);
}

function sendPage(page: string, response: ServerResponse): void {
  response
    .writeHead(200, { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-store" })
    .end(page);
}

/** Another site could point a name of its own at this address to read the user's file, so the name is checked. */
function ifLocal(request: IncomingMessage, response: ServerResponse, send: () => void): void {
  if (/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "")) {
    send();
  } else {
    response
      .writeHead(403, { "Content-Type": "text/plain" })
      .end(`Open this page as ${HOST} or localhost.\n`);
  }
}
