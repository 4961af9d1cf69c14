/* Scopes, name spaces, linkage and hard declarators. */
#include <stdio.h>

typedef int T;
typedef T row[3], *pointer, function(T);
typedef struct same same;
struct same { T same; same *next; };

int tentative;
int tentative;
int tentative = 4;
extern int completed[];
static int forward();
int shadowed = 1;
long unsigned int long const static shuffled = 5;
function twice;

T twice(T n) { return 2 * n; }
static inline int next_id(void) { static int id = 100; return id++; }
static int other_id(void) { static int id; return id--; }
static row *second_row(row rows[static 2]) { return &rows[1]; }
static int (*(*chooser(void))[2])(int) { static function *all[2] = {twice, twice}; return &all; }
static int sum(const int values[const restrict], register int n) { return n ? *values + n : 0; }
static int call(int f(T), int T) { return f(T); }
static int old_style(a, b, c) char a; float b; { return a + b + c; }

int main(void)
{
    int shadowed = 2;
    {
        int shadowed = sizeof shadowed;
        printf("%d ", shadowed);
        {
            extern int shadowed;
            printf("%d ", shadowed);
        }
    }
    for (int shadowed = 7; shadowed < 8; shadowed++) {
        int shadowed = 9;
        printf("%d ", shadowed);
    }
    printf("%d\n", shadowed);
    {
        T T = 3;
        T *= T;
        printf("%d %d\n", T * 2, (T) - 1);
    }
    {
        enum { T = 6 };
        struct same { double other[2]; } inner;
        typedef char pointer;
        printf("%d %d %d\n", T, (int)sizeof inner, (int)sizeof(pointer));
    }
    same same = {8, &same};
    goto same;
same:
    printf("%d %g\n", same.next->same, (T) - 1.5 + 0.0);

    row rows[2] = {{1, 2, 3}, {4, 5, 6}};
    const pointer fixed = *rows;
    *fixed = 11;
    printf("%d %d %d\n", (*second_row(rows))[2], (*chooser())[1](21), sum(rows[0], 3));
    next_id(), other_id();
    printf("%d %d %d %d\n", next_id(), other_id(), tentative, completed[1]);
    printf("%d %d %llu\n", forward(3, 1.5f), call(twice, 8), shuffled);
    printf("%d %d\n", old_style(321, 2.5, 1), (int)sizeof(char (*[2])[5]) / (int)sizeof(char *));
    printf("%d %d\n", (int)sizeof(short[2][3]), (int)sizeof *(char (*)[7])0);
}

int completed[2] = {1, 12};
static int forward(int a, double b) { return a * b; }
