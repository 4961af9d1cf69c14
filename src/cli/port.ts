/** The port on which the page is served. A browser keeps a user's programs by the page's address, so it should not change. */
import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "../input/diagnostics.ts";
import { warn } from "./messages.ts";

export const HOST = "127.0.0.1";
const USUAL_PORT = 4014;
const MOST_TRIED = 10;
const ANY_PORT = 0;

export const portOf = (server: Server) => (server.address() as AddressInfo).port;

export async function listenAt(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "is in use" : "cannot be opened";
    throw new InputError(`port ${port} ${cause}; 0 takes any free one`, "--port");
  }
}

/** Where it is taken the next ones are tried, since what is saved at a port picked by chance is never found again. */
export async function listenNear(server: Server, usual = USUAL_PORT): Promise<void> {
  for (let port = usual; port < usual + MOST_TRIED && !server.listening; port++)
    await listenAt(server, port).catch(() => {});
  if (!server.listening) await listenAt(server, ANY_PORT);
  if (portOf(server) !== usual)
    warn({ message: `port ${usual} is taken, and the browser keeps the programs of each port apart` });
}
