import { precompiledHeaders } from "virtual:firmware";
import { describe, expect, test } from "vitest";
import { ProgramWithLibrary } from "../../../src/compiler/cpp/library/loader.ts";
import { Precompiled } from "../../../src/compiler/cpp/library/precompiled.ts";
import { Selection } from "../../../src/compiler/cpp/library/selection.ts";
import { isDeferred } from "../../../src/compiler/cpp/parse/tokens.ts";
import { fail, spell } from "../../../src/compiler/preprocess/token.ts";
import { loadProgram, Machine } from "../../../src/index.ts";
import { buildC, runC } from "../../support/run-c.ts";
import { errorFrom } from "./rig.ts";

const outputOf = (source: string) => runC(source, { name: "test.cpp" }).output;
const inMain = (body: string) => `int main() {\n${body}\n}`;

function ran(source: string): Machine {
  const machine = new Machine(loadProgram("test.cpp", source));
  machine.run();
  return machine;
}

describe("choosing from a library", () => {
  const header = `#pragma once
template <class T> class box {
    T item;
    void __check() {}

public:
    box() {}
    T open()
    {
        __check();
        return helper(item);
    }
    void helper_free_method() {}
    virtual void grow() {}
};
int helper(int n) { return n; }
struct pen { int width; };
template <class T>
pen operator+(pen a, box<T> b) { return a; }
const int one = 1;
`;
  const systemHeaders = { toy: header };
  const tokensFor = (text: string) =>
    new ProgramWithLibrary({ name: "a.cpp", text }, { systemHeaders }, fail, false)
      .tokens()
      .filter(({ source }) => source.isSystemHeader);

  test.each([
    ["int box; x.one", [], ["class box", "one"]],
    ["box<int> b", ["T item ;", "box ( ) { }", "grow", "} ;"], ["open", "__check", "helper", "operator"]],
    ["box<int> b; b.open()", ["open", "void __check", "int helper"], ["helper_free_method"]],
    ["pen p", ["struct pen"], ["operator +", "class box"]],
    ["pen p; std::box", ["template < class T > pen operator +"], ["one"]],
  ])("%j brings in %j but not %j", (program, present, absent) => {
    const text = spell(tokensFor(program).flatMap((token) => (isDeferred(token) ? token.open() : token)));
    expect(present.filter((part) => !text.includes(part))).toEqual([]);
    expect(absent.filter((part) => text.includes(part))).toEqual([]);
  });

  test("plain functions wait unread, but constructors and virtual functions do not", () => {
    const deferred = tokensFor("box<int> b; b.open()").filter(isDeferred);
    expect(deferred.map(({ text }) => text)).toEqual(["__check", "open", "helper"]);
  });

  test("lines keep their numbers", () => {
    const lineOf = (part: string) => header.split("\n").findIndex((line) => line.includes(part)) + 1;
    expect(tokensFor("one")[0].line).toBe(lineOf("const int one"));
    const [, open] = tokensFor("box<int> b; b.open()").filter(isDeferred);
    expect(open.open().find(({ text }) => text === "return")?.line).toBe(lineOf("return helper"));
  });
});

describe("the library's names", () => {
  const names = [...new Set(new Selection(new Precompiled(precompiledHeaders), []).namesLeftOut())];

  test("can all be brought in at once, and be a program's own variables", () => {
    const variables = names.map((name) => `int ${name} = 1;`).join("\n");
    const sum = names.map((name) => `sum += ${name} < 2;`).join("\n");
    expect(outputOf(`${variables}\n${inMain(`int sum = 0; ${sum} printf("%d", sum);`)}`)).toBe(
      `${names.length}`,
    );
  });

  test("come through macros and without headers", () => {
    expect(outputOf(`#define KIND(a, b) a##b\n${inMain("KIND(de, que)<int> d(3); cout << d.size();")}`)).toBe(
      "3",
    );
  });

  test("give way to a program's own types and functions", () => {
    const source = `struct node { struct list *owner; };
      struct list { int count; list *next; };
      template <class T> struct array { T only; };
      class Clip { public: int duration(); void set(int n) { map = n; } int map; };
      int Clip::duration() { return map; }
      float distance(float a, float b) { return b - a; }
      int main() {
        list first = {1, 0};
        array<int> one = {2};
        Clip clip;
        clip.set(3);
        std::list<int> theirs = {4, 5};
        std::chrono::steady_clock::duration none(0);
        cout << first.count << one.only << clip.duration() << distance(1, 5) << function(2) << rotate(1, 2, 3)
             << std::distance(theirs.begin(), theirs.end()) << none.count();
      }
      int function(int n) { return n + 3; }
      int rotate(double x, double y, double angle) { return x + y + angle; }`;
    expect(outputOf(source)).toBe("12345620");
  });

  test.each([
    ["cuot << 1;", "did you mean 'cout'?"],
    ["vector<int> v; v.pushback(1);", "did you mean 'push_back'?"],
    ["std::jthread worker(main);", "does not support this part of the thread library ('std::jthread')"],
    ["variant<int, char> n;", "does not support values of several types"],
  ])("%j says %j", (body, message) => {
    expect(errorFrom(() => buildC(inMain(body), "test.cpp")).message).toContain(message);
  });
});

test("Turbo C++'s streams have its modes", () => {
  const source = `#include <fstream.h>
    void main() {
      ofstream absent("a.dat", ios::nocreate), made("a.dat", ios::noreplace), again("a.dat", ios::noreplace);
      made << "ab";
      made.close();
      ofstream more("a.dat", ios::ate);
      more << "c";
      more.close();
      fstream both("b.dat", ios::in | ios::out | ios::binary);
      cout << (absent == NULL) << !made << !again << !both << ifstream("a.dat").rdbuf();
    }`;
  expect(ran(source).output).toBe("1010abc");
});

describe("on a machine", () => {
  test.each([
    ["vector<int> v; v.front();", "the vector is empty"],
    ["list<int> l; l.pop_back();", "the container is empty"],
    ["queue<int> q; q.pop();", "the queue is empty"],
    ["map<int, int> m; m.at(1);", "the map has no such key"],
    ["set<int> s = {1}; return *s.find(2);", "this iterator is at the end"],
    ["function<void()> f; f();", "this function object is empty"],
  ])("%j stops at its line", (body, message) => {
    expect(ran(inMain(body)).fault).toMatch(new RegExp(`^test.cpp:2:.*${message}`));
  });

  test("sleep_for and sleep_until pass emulated time", () => {
    const machine = ran(
      inMain(`auto start = chrono::steady_clock::now();
      this_thread::sleep_for(20ms);
      cout << chrono::duration_cast<chrono::milliseconds>(chrono::steady_clock::now() - start).count() << ' ';
      this_thread::sleep_until(start + chrono::duration<double>(0.05));
      this_thread::sleep_until(start);
      cout << (chrono::steady_clock::now() - start) / 1ms << ' ' << clock();`),
    );
    expect(machine.output).toBe("20 50 50");
  });

  test("outstreamxy draws a line below a line, and empties bgiout", () => {
    const machine = ran(
      inMain(`initwindow(200, 100);
      bgiout << "x=" << 4 << endl << 2.5;
      outstreamxy(0, 0);
      outtextxy(50, 0, "x=4");
      outtextxy(50, textheight("X"), "2.5");
      int lit = 0, different = 0;
      for (int y = 0; y < 40; y++)
        for (int x = 0; x < 50; x++) lit += getpixel(x, y) != 0, different += getpixel(x, y) != getpixel(x + 50, y);
      cout << (lit > 0) << different << bgiout.str().size();`),
    );
    expect(machine.output).toBe("100");
  });

  test("a constream writes to the console", () => {
    const machine = ran(
      inMain('constream screen; screen << setxy(1, 1) << setclr(RED) << "n=" << 3 << clreol;'),
    );
    expect(machine.output).toContain("n=3");
  });
});

test("outside a try, stoi gives what atoi would, and a warning", () => {
  const machine = ran(inMain('cout << stoi("x") << stod("") << " " << stoi("99999999999");'));
  expect(machine.output).toBe("00 2147483647");
  expect(machine.warnings.join()).toMatch(/does not begin with a number.*too large for an int/s);
});

test.each([
  'stringstream both("42");',
  'fstream both("n", ios::out | ios::in | ios::trunc); both << 42; both.seekg(0);',
])("%s can be read in a program that names no other stream", (opening) => {
  expect(outputOf(inMain(`${opening} int n; both >> n; printf("%d", n);`))).toBe("42");
});

test("terminate stops the program", () => {
  expect(runC("int main() { std::terminate(); }", { name: "a.cpp" }).abortMessage).toContain("terminate");
});
