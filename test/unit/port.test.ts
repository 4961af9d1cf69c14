import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { listenAt, listenNear, portOf } from "../../src/cli/port.ts";

test("a second server takes one of the next ports, and says that saved programs are kept apart", async () => {
  const [first, second] = [createServer(), createServer()];
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => {
    printed.mockRestore();
    for (const server of [first, second]) server.close();
  });
  await listenAt(first, 0);
  await listenNear(second, portOf(first));
  expect(portOf(second) - portOf(first)).toBeOneOf([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(printed).toHaveBeenCalledWith(expect.stringContaining(`port ${portOf(first)} is taken`));
});
