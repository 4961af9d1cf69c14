/* Calls through pointers, tables and structure members. */
#include <math.h>
#include <stdio.h>

typedef int (*operation)(int, int);
struct size { int width, height, depth; };
struct shape { double (*area)(const struct shape *); struct size (*bounds)(int); double side; };

static int add(int a, int b) { return a + b; }
static int subtract(int a, int b) { return a - b; }
static int multiply(int a, int b) { return a * b; }
static operation table[] = {add, &subtract, *multiply};
static int (*pick(char symbol))(int, int) { return table[symbol % 3]; }

static int fold(operation f, const int *values, int count)
{
    return count == 1 ? *values : f(fold(f, values, count - 1), values[count - 1]);
}

static double square_area(const struct shape *s) { return s->side * s->side; }
static struct size cube(int side) { return (struct size){side, side + 1, side + 2}; }

struct state { struct state (*step)(int *); };
static struct state odd(int *n);

static struct state even(int *n)
{
    *n /= 2;
    return (struct state){*n == 1 ? 0 : *n % 2 ? odd : even};
}

static struct state odd(int *n) { *n = 3 * *n + 1; return (struct state){even}; }

int main(void)
{
    for (operation *f = table; f < table + 3; f++)
        printf("%d %d %d\n", (*f)(7, 2), (****f)(1, 2), fold(*f, (int[]){2, 3, 4, 5}, 4));
    printf("%d %d\n", pick('-')(pick('*')(2, 3), pick('+')(4, 5)), (table[0] ? add : 0)(1, 1));
    printf("%d %d %d\n", table[0] == add, table[1] != &subtract, !table[2]);

    struct shape tile = {square_area, cube, 1.5}, *p = &tile;
    printf("%g %d\n", p->area(p), tile.bounds(4).depth);
    void (*erased)(void) = (void (*)(void))multiply;
    int (*format)(const char *, ...) = printf;
    double (*library[])(double) = {sqrt, fabs, floor};
    format("%d %g %g\n", ((operation)erased)(6, 7), library[0](6.25), library[2](library[1](-2.5)));

    int n = 27, steps = 0;
    for (struct state s = {odd}; s.step; s = s.step(&n))
        steps++;
    printf("%d\n", steps);
    return 0;
}
