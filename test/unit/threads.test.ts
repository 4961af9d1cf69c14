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

test("Windows' threads start, end, are ended and are waited for", () => {
  const source = `#include <process.h>
    void tick(void *name) { for (;;) { Sleep(100); putchar(*(char *)name); } }
    DWORD WINAPI once(LPVOID) { Sleep(150); putchar('b'); ExitThread(0); putchar('!'); return 0; }
    int main() {
      HANDLE a = (HANDLE)_beginthread(tick, 0, (void *)"a"), b = CreateThread(NULL, 0, once, NULL, 0, NULL);
      boolean isLate = WaitForSingleObject(b, 20) == WAIT_TIMEOUT;
      printf("%d", isLate);
      printf("%d", WaitForSingleObject(b, INFINITE) == WAIT_OBJECT_0);
      Sleep(100);
      TerminateThread(a, 0);
      CloseHandle(a);
      CreateThread(NULL, 0, once, NULL, 0, NULL);
      _endthread();
    }`;
  const machine = new Machine(loadProgram("a.cpp", source));
  machine.run();
  expect([machine.output, machine.fault]).toEqual(["1ab1ab", undefined]);
});
