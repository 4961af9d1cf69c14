/* Functions inside functions, which use the variables around them. */
#include <stdio.h>

static int sum_to(int n)
{
    int total = n;
    if (n == 0)
        return 0;
    void add(int more) { total += more; }
    add(sum_to(n - 1));
    add(sum_to(n / 2) - sum_to(n / 2));
    return total;
}

int main(void)
{
    const int count = 4;
    int length = 3, steps = 0;
    double scale = 1.5;
    int squares[length];
    struct { int x, y; } at = {1, 2};

    double scaled(int n) { return n * scale; }
    void walk(int depth)
    {
        int scale = depth * 10;
        void step(void) { steps++; at.x += scale; }
        if (depth < count)
            walk(depth + 1);
        step();
        if (depth < length)
            squares[depth] = depth * depth;
    }
    walk(0);
    scale *= 2;
    printf("%g %d %d %d %d\n", scaled(3), steps, at.x, squares[2], sum_to(6));
    return 0;
}
