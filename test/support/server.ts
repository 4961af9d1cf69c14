import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";

/** The built command; `npm test` builds it first. */
export const COMMAND = resolve("dist/lib/flyback.js");

/** Starts `flyback` as a server on a free port. */
export async function startServer(args: string[] = [], command = COMMAND) {
  const server = spawn(process.execPath, [command, "--port", "0", ...args], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data");
  const ended = once(server, "exit");
  const stop = async () => {
    server.kill();
    await ended;
  };
  return { url: /http:\S+/.exec(`${line}`)?.[0] ?? "", stop };
}
