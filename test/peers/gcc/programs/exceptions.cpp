// What is thrown, who catches it, and what is destroyed on the way.
#include <cstdio>

struct Guard {
    int id;
    Guard(int id) : id(id) {}
    Guard(const Guard &other) : id(other.id + 10) {}
    ~Guard() { printf("-%d ", id); }
};
struct Problem { virtual const char *what() const { return "problem"; } virtual ~Problem() {} };
struct Coded { int code; };
struct Overflow : Problem, Coded {
    Guard guard = 9;
    Overflow(int n) { code = n; }
    const char *what() const override { return "overflow"; }
};

Guard descend(int depth)
{
    Guard result(depth), pair[2] = {depth + 20, depth + 30};
    if (depth == 0)
        throw Overflow(42);
    descend(depth - 1);
    return result;
}

int divide(int a, int b) { return b != 0 ? a / b : throw "division by zero"; }

void raise(int kind)
{
    switch (kind) {
    case 0: throw 7;
    case 1: throw 2.5;
    case 2: divide(1, 0);
    case 3: throw Overflow(3);
    case 4: throw new Overflow(4);
    case 5: throw 'c';
    }
}

int firstGood()
{
    for (int kind = 0;; kind++)
        try {
            Guard guard(kind);
            raise(kind);
            return kind;
        } catch (int n) {
            printf("int %d\n", n);
            continue;
        } catch (double x) {
            printf("double %.1f\n", x);
        } catch (const char *text) {
            puts(text);
        } catch (Problem sliced) {
            puts(sliced.what());
        } catch (Problem *made) {
            puts(made->what());
            delete made;
        } catch (...) {
            puts("something");
        }
}

int main()
{
    printf("%d\n", firstGood());
    int steps = 0;
    double total = 0;
    try {
        Guard outer(50);
        try {
            for (;; steps++, total += 0.5)
                if (steps == 3)
                    descend(1);
        } catch (int) {
            puts("not this");
        }
    } catch (const Coded &coded) {
        printf("code %d after %d and %.1f\n", coded.code, steps, total);
    }

    try {
        try {
            raise(3);
        } catch (Overflow &overflow) {
            Guard inHandler(60);
            overflow.code++;
            try { throw; } catch (Problem &same) { puts(same.what()); }
            throw;
        }
    } catch (Coded &coded) {
        try { throw coded.code; } catch (int code) { printf("again %d\n", code); }
    }
    try {
        try { raise(3); } catch (...) { throw Guard(70); }
    } catch (Guard &guard) {
        printf("replaced by %d\n", guard.id);
    }
}
