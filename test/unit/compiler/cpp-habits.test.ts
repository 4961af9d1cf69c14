/** C++ that g++ refuses, but that the first release of Flyback ran. The outputs are that release's. */
import { expect, test } from "vitest";
import { runC } from "../../support/run-c.ts";

const outputOf = (source: string) => runC(source, { name: "test.cpp" }).output;

test.each([
  ["int main() { Colour c = G; int n = 2; swap(c, n); cout << c << n << Colour::B; }", "212"],
  [
    "int first(vector<int> &v) { return v[0]; } int main() { vector<Colour> v = {G}; cout << first(v); }",
    "1",
  ],
  ['int main() { Colour c = R; stringstream text("2"); text >> c; cout << c; }', "2"],
  ["struct Pen { void use(Colour); }; void Pen::use(int c) { cout << c; } int main() { Pen().use(G); }", "1"],
  ["void use(int); int main() { use(2); } void use(Colour c) { cout << c; }", "2"],
])("an enum and an int stand for each other in %s", (source, output) => {
  expect(outputOf(`enum Colour { R, G, B };\n${source}`)).toBe(output);
});

test("a function that is called above its definition may be named like a type of the library", () => {
  const source = `int main() { int n = 1; thread(n); exception(); cout << tuple(2) << hash(3); }
    void thread(int n) { cout << n; }
    void exception() { cout << "e"; }
    int tuple(int n) { return n; }
    int hash(int n) { return n; }`;
  expect(outputOf(source)).toBe("1e23");
});

test("so may a for variable that is used after its loop", () => {
  const source = `int main() {
      for (int plus = 0; plus < 2; plus++);
      if (plus < 3) cout << plus;
      for (int thread = 0; thread < 2; thread++);
      thread = 4;
      cout << (thread) * 2;
      for (int vector = 0; vector < 2; vector++);
      vector<int> three(3);
      cout << three.size();
    }`;
  expect(outputOf(source)).toBe("283");
});

test("objects with a const member can be sorted", () => {
  const source = `struct Score { const int points; bool operator<(Score b) { return points < b.points; } };
    int main() { vector<Score> all = {{2}, {1}}; sort(all.begin(), all.end()); cout << all[0].points; }`;
  expect(outputOf(source)).toBe("1");
});
