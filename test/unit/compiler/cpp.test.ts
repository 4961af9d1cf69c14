import { headers, precompiledHeaders } from "virtual:firmware";
import { expect, test } from "vitest";
import { callFrames, readVariable } from "../../../src/compiler/index.ts";
import { STANDARD_FIRMWARE } from "../../../src/program/firmware.ts";
import { runBare } from "../../support/bare-core.ts";
import { SLOW } from "../../support/effort.ts";
import { runC } from "../../support/run-c.ts";
import { errorFrom, objectOf } from "./rig.ts";

const build = (text: string) =>
  STANDARD_FIRMWARE.linkProgram(
    [objectOf(text, { systemHeaders: headers, precompiledHeaders }, "test.cpp")],
    "display-processor",
  );

/** `‸` stands where the message must point. */
function expectError(source: string, message: string): void {
  expect(errorFrom(() => build(source.replace("‸", "")))).toMatchObject({
    file: "test.cpp",
    line: 1,
    column: source.indexOf("‸") + 1,
    message: expect.stringContaining(message),
  });
}

const inMain = (body: string) => `struct P { int x; }; int main() { P p; int n; ${body} }`;

test.each([
  ["struct A { void f(); void f(int); }; auto method = &A::‸f;", "pointers to overloaded methods"],
  ["struct A { void *‸operator new(unsigned); };", "overloading of new and delete"],
  ["template <‸template <class> class C> struct A {};", "templates as parameters of templates"],
  ["void f(‸auto n) {}", "'auto' here"],
])("%j names what is not supported", (source, feature) => {
  expectError(source, `Flyback's C++ does not support ${feature}`);
});

test.each([
  [inMain("cout ‸>> n;"), "write 'cout <<' and 'cin >>'"],
  [inMain("cout ‸<< p;"), "'<<' cannot be used on 'ostream' and 'P'"],
  [inMain("cin ‸>> &n;"), "'>>' cannot be used on 'istream' and 'int *'"],
  [inMain("‸line(1, 2, 3);"), "'line' takes 4 arguments, not 3"],
  [inMain("‸lnie(1, 2, 3, 4);"), "'lnie' has not been declared"],
  [inMain('string s; scanf("%s", ‸s);'), "add .c_str()"],
  [inMain("vector<P> v; ‸sort(v.begin(), v.end());"), "'<' cannot be used on 'P' and 'P' (in <algorithm>"],
  [inMain("vector<P> v; v.‸size;"), "is '()' missing"],
  [inMain("‸vector v;"), "needs a type after it"],
  [inMain("vector<int ‸v;"), "expected '>'"],
  [inMain("int &‸r;"), "a reference must be given"],
  [inMain("‸switch (n) { case 1: string s; case 2: ; }"), "jumps past the construction of 's'"],
  ["class A { int x; }; int main() { A a; a.‸x = 1; }", "'x' is private in 'A'"],
  ["class A { public: A(int) {} }; int main() { A ‸a; }", "there is A::A(int)"],
  ["struct A { virtual void f() = 0; }; A ‸a;", "'A::f' is pure virtual"],
  ["struct A { void f(); }; void A::‸f(int) {}", "does not declare 'A::f(int)'"],
  ["struct A { void f(); }; int main() { A().‸f(); }", "'A::f()' is declared, but no file"],
  ["struct A { int x; void f() const { x ‸= 1; } };", "is const"],
  ["void f(int); void f(char *) {} int main() { ‸f(1); }", "'f(int)' is declared but not defined"],
  ["class A { } ‸int main() {}", "is a ';' missing"],
  ["template <class T> struct A { ‸A<T *> inner; }; A<int> a;", "nested too deeply"],
  ["template <class T> void f‸(T x) { f(&x); } int main() { f(1); }", "too complicated"],
  [inMain("[] { return ‸n; };"), "'n' belongs to the function around this one; name it in the lambda's [ ]"],
  [inMain("[n] { n‸++; };"), "is const"],
  ["struct A { int x; void f() { [] { return ‸x; }; } };", "put 'this' in its [ ]"],
  [inMain("auto [‸a, b] = p;"), "'P' has 1 part, not 2"],
  [inMain("int &&r = ‸n;"), "cannot refer to a variable"],
  [inMain("‸dynamic_cast<int *>(&p);"), "needs a class with a virtual function"],
  ["namespace shapes { int side; } int n = shapes::‸sied;", "did you mean 'side'?"],
  ["using namespace ‸sf;", "it is part of SFML"],
  ["namespace shapes { int side; } int n = ‸side;", "'side' has not been declared"],
  [
    "namespace shapes { } int n = ‸shape::side;",
    "not the name of a class or a namespace; did you mean 'shapes'?",
  ],
  ["struct A { A(); A(const A &) = delete; }; A a; A b = ‸a;", "'A::A(const A &)' is deleted"],
  [
    "struct A { virtual void f(); }; struct B : A { void f(int) ‸override; };",
    "no base has a virtual function",
  ],
  ['‸static_assert(sizeof(int) == 2, "needs DOS");', 'this static assertion fails: "needs DOS"'],
  ["template <int N> struct A {}; int n; A<‸n> a;", "must be a type or a constant"],
  ["template <class T, int N> struct A {}; ‸A<int> a;", "'A' takes 2 arguments in < >, not 1"],
  ["template <class T> typename T::‸x f(T); int n = f(1);", "'int' has no member called 'x'"],
  ["auto f(int n) { return ‸f(n); }", "before its first 'return'"],
])("%j is an error", expectError);

test("default arguments that double at every level come to an error", SLOW, () => {
  const levels = Array.from({ length: 40 }, (_, n) => `int f${n + 1}(int a = f${n}(), int b = f${n}());`);
  const source = `int f0(); ${levels.join(" ")} int main() { f40(); }`;
  expect(errorFrom(() => build(source)).message).toContain("the program is too long");
});

test("a vector checks at(), and says so", () => {
  const { abortMessage } = runC("int main() { vector<int> v(2); return v.at(2); }", { name: "test.cpp" });
  expect(abortMessage).toBe("this item is past the end of the vector");
});

test.each([
  ["throw 1;", "'int'"],
  ['throw "no level";', "'const char *': no level"],
  ["try { throw 1.5; } catch (int) {}", "'double'"],
  ['struct E { const char *what() const { return "no level"; } }; throw E();', "'E': no level"],
])("%j stops the program, and says what was thrown", (body, what) => {
  const { abortMessage } = runC(`int main() { ${body} }`, { name: "test.cpp" });
  expect(abortMessage).toBe(`nothing catches this exception of type ${what}`);
});

test("strings and vectors give back all that they take", () => {
  const source = `vector<string> words(string first) { return {first, first + "s"}; }
    int main() {
      void *before = malloc(4000);
      free(before);
      for (int i = 0; i < 50; i++) {
        vector<vector<string>> all(2, words("a"));
        all[i % 2] = words(to_string(i));
        for (auto word : words("b")) if (word == "bs" && all[0][0] + word != "") continue;
        pair<string, int> named = make_pair("c", i);
        all.erase(all.begin());
      }
      return malloc(4000) == before;
    }`;
  expect(runC(source, { name: "test.cpp" }).exitCode).toBe(1);
});

test("a backtrace names methods, and their variables can be read", () => {
  const program = build(`struct Pen {
      int width;
      void draw(int &steps) {
        for (int step : {5})
          __builtin_trap();
      }
      Pen(int w) : width(w) { int steps = 2; draw(steps); }
    };
    int main() { Pen pen(3); }`);
  const { core } = runBare(program);
  expect(program.backtrace(core, 3).map(({ functionName, line }) => `${functionName}:${line}`)).toEqual([
    "Pen::draw:5",
    "Pen::Pen:7",
    "main:9",
  ]);
  const [inner, , outer] = callFrames(program.debug, core, 3);
  const processor = {
    pc: core.pc,
    x: core.x,
    floatWords: core.float.registers.words,
    peekWord: (address: number) => core.peekWord(address),
  };
  const variables = program.debug.variablesAt(inner.address);
  expect(variables.map(({ name }) => name).sort()).toEqual(["step", "steps", "this"]);
  expect(JSON.stringify(readVariable(program.debug.variablesAt(outer.address)[0], outer, processor))).toMatch(
    /width.*3/,
  );
});

test("a backtrace names lambdas and the functions of namespaces", () => {
  const program = build(`namespace game {
      template <class F> void each(F visit) { visit(1); }
      void run(int lives) {
        each([lives](auto step) { __builtin_trap(); });
      }
    }
    int main() { game::run(3); }`);
  const { core } = runBare(program);
  expect(program.backtrace(core, 4).map(({ functionName, line }) => `${functionName}:${line}`)).toEqual([
    "game::run::lambda at line 4:4",
    "game::each:2",
    "game::run:4",
    "main:7",
  ]);
  expect(
    program.debug
      .variablesAt(core.pc)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(["(captures)", "step"]);
});
