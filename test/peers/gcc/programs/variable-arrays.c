/* Variable-length arrays: sizes, parameters, pointers to them, and giving their space back. */
#include <stdio.h>
#include <string.h>

static void multiply(int n, int m, double a[n][m], double b[*][*], double c[][*]);

static void multiply(int n, int m, double a[n][m], double b[m][n], double c[n][n])
{
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) {
            c[i][j] = 0;
            for (int k = 0; k < m; k++)
                c[i][j] += a[i][k] * b[k][j];
        }
    printf("%zu %zu\n", sizeof *a, sizeof b[0]);
}

static int ten(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j)
{
    return a + b + c + d + e + f + g + h + i * j;
}

static int nested(int depth)
{
    char mine[depth + 1];
    memset(mine, depth, sizeof mine);
    int below = depth ? nested(depth - 1) : 0;
    return ten(below, 0, 0, 0, 0, 0, 0, 0, 2, 3) + mine[0] + mine[depth];
}

int main(void)
{
    int n = 2, m = 3;
    double a[n][m], b[m][n], c[n][n];
    for (int i = 0; i < n * m; i++)
        a[i / m][i % m] = b[i % m][i / m] = i + 0.5;
    multiply(n, m, a, b, c);
    printf("%g %g %g\n", c[0][0], c[0][1], c[1][1]);

    typedef short row[m++];
    m += 10;
    row rows[4], *p = rows;
    p += 2;
    (*p++)[1] = 7;
    printf("%d %zu %zu %td %d\n", m, sizeof(row), sizeof rows, p - rows, rows[2][1]);
    printf("%zu ", sizeof(int[n++][3]));
    printf("%d %zu %g\n", n, sizeof a, ((double (*)[n - 1])a)[2][1]);

    /* 100 kB a time, 2000 times, would overflow the stack if any way out kept its array. */
    int total = 0, size = 100000, turns = 0;
    for (int i = 0; i < 2000; i++) {
        char block[size + 1 + i];
        block[0] = block[size] = i;
        if (i % 2)
            continue;
        for (;;) {
            char inner[size];
            inner[5] = 1;
            total += block[size] + inner[5];
            break;
        }
    }
again:;
    char last[size];
    last[9] = 1;
    if ((turns += last[9]) < 2000)
        goto again;
    printf("%d %d %d\n", total, turns, nested(20));
    return 0;
}
