// Lambdas: each way to capture, their results, and what they convert to.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>
using namespace std;

auto square = [](int n) { return n * n; };
int (*const table[])(int) = {[](int n) { return n + 1; }, [](int n) { return n - 1; }};

template <class F> void repeat(int times, F act) { for (int i = 0; i < times; i++) act(i); }
auto adder(int amount) { return [=](int n) { return n + amount; }; }

class Score {
    int points = 10;
    int bonus() const { return 5; }

public:
    int total()
    {
        auto add = [this](int n) { points += n + bonus(); };
        add(1);
        [&] { [=] { this->points *= 2; }(); }();
        return points;
    }
};

int main()
{
    int a = 1, b = 2;
    auto byValue = [a, b] { return a + b; };
    auto byReference = [&a, b] { return a++ + b; };
    auto allByValue = [=, &b] { return a * 10 + b++; };
    auto allByReference = [&, a] { b += a; };
    a = 100;
    printf("%d ", byValue());
    printf("%d ", byReference());
    printf("%d ", allByValue());
    allByReference();
    printf("%d %d\n", a, b);

    auto counter = [count = 0, &alias = b]() mutable { alias++; return ++count; };
    counter();
    auto copy = counter;
    counter();
    printf("%d ", counter());
    printf("%d ", copy());
    printf("%d\n", b);

    auto half = [](int n) -> double { return n / 2; };
    auto first = [](int *items) -> int & { return items[0]; };
    int items[] = {3, 1, 2};
    first(items) = 4;
    auto sum = [items] { return items[0] + items[1] + items[2]; };
    items[1] = 0;
    printf("%.1f %d %d\n", half(5), sum(), [&] { return (int)(sizeof items / sizeof *items); }());

    auto larger = [](const auto &x, auto y) { return x > y ? x : y; };
    auto count = [](auto... all) { return (int)sizeof...(all); };
    auto factorial = [](auto &self, int n) -> int { return n < 2 ? 1 : n * self(self, n - 1); };
    printf("%d %.1f %d %d\n", larger(1, 2), larger(2.5, 1), count(1, 'a', 2.0), factorial(factorial, 5));

    qsort(items, 3, sizeof(int), [](const void *x, const void *y) { return *(const int *)x - *(const int *)y; });
    printf("%d %d %d, %d %d\n", items[0], items[1], items[2], table[0](square(3)), table[1](adder(5)(1)));

    double (*largerReal)(const double &, double) = larger;
    printf("%.1f\n", largerReal(1, 1.5));

    const int SIZE = 3;
    repeat(2, [&](int i) { repeat(2, [&, i](int j) { int row[SIZE] = {i, j, a}; b += row[0] + row[1] + row[2]; }); });
    printf("%d %d\n", b, Score().total());

    string greeting = "hello";
    auto greet = [greeting](string name) { return greeting + ", " + name; };
    string (*shout)(string) = [](string text) { return text + "!"; };
    greeting = "changed";
    puts(shout(greet("world")).c_str());

    vector<string> words = {"pear", "fig", "banana"};
    sort(words.begin(), words.end(), [](const string &x, const string &y) { return x.size() < y.size(); });
    for_each(words.begin(), words.end(), [](auto &word) { puts(word.c_str()); });
    for (int i = 0; i < 2; i++)
        [] { static int calls; printf("%d\n", ++calls); }();
}
