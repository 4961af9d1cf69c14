import { expect, test } from "vitest";
import { loadProgram, Machine } from "../../src/index.ts";

const machineFor = (body: string) =>
  new Machine(loadProgram("a.cpp", `#include <graphics.h>\nint main() {\n${body}\n}`));

test("threads pause side by side, and run while another waits for a key", () => {
  const machine = machineFor(`
    auto tick = [](char name, int ms) { for (int i = 0; i < 3; i++) { delay(ms); putchar(name); } };
    thread a(tick, 'a', 100), b(tick, 'b', 130);
    putchar(getch());
    a.join();
    b.join();
    printf(" %ld", clock() / 10);`);
  machine.type("k", 230e6).run();
  expect(machine.output).toBe("abakbab 39");
});

test("detached threads leave their places free for more", () => {
  const machine = machineFor(`static int count;
    for (int i = 0; i < 200; i++) { thread([] { count++; }).detach(); delay(1); }
    printf("%d", count);`);
  machine.run();
  expect(machine.output).toBe("200");
});

test.each([
  ["mutex m; m.lock(); thread t([&] { m.lock(); }); t.join();", "deadlock"],
  ["thread t([] {});", "neither joined nor detached"],
  ["for (;;) thread([] { delay(9); }).detach();", "64 threads"],
  ["thread([] { char big[200000]; memset(big, 1, sizeof big); delay(1); }).join();", "stack"],
])("%s stops at its line", (body, cause) => {
  const machine = machineFor(body);
  machine.run();
  expect(machine.fault).toMatch(new RegExp(`^a\\.cpp:[34]:\\d+: .*${cause}`));
});
