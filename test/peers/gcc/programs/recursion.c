/* Deep and mutual recursion, and a fill that recurses once for each pixel. */
#include <stdio.h>

#define SIDE 160

static char screen[SIDE][SIDE];

static int ackermann(int m, int n)
{
    return m == 0 ? n + 1 : ackermann(m - 1, n == 0 ? 1 : ackermann(m, n - 1));
}

static int is_odd(unsigned n);
static int is_even(unsigned n) { return n == 0 || is_odd(n - 1); }
static int is_odd(unsigned n) { return n != 0 && is_even(n - 1); }
static double harmonic(int n) { return n ? 1.0 / n + harmonic(n - 1) : 0; }
static long long fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

static int fill(int x, int y)
{
    if (x < 0 || y < 0 || x >= SIDE || y >= SIDE || screen[y][x])
        return 0;
    screen[y][x] = 1;
    return 1 + fill(x + 1, y) + fill(x - 1, y) + fill(x, y + 1) + fill(x, y - 1);
}

static int queens(int row, int size, const int *above)
{
    int placed[8], found = 0;
    if (row == size)
        return 1;
    for (int i = 0; i < row; i++)
        placed[i] = above[i];
    for (placed[row] = 0; placed[row] < size; placed[row]++) {
        int i = 0;
        for (int gap; i < row && (gap = placed[row] - placed[i]) != 0; i++)
            if (gap == row - i || gap == i - row)
                break;
        found += i == row ? queens(row + 1, size, placed) : 0;
    }
    return found;
}

int main(void)
{
    for (int i = 20; i < 100; i++)
        screen[20][i] = screen[99][i] = screen[i][20] = screen[i][99] = 1;
    printf("%d %d %a %lld\n", ackermann(2, 300), is_even(50001), harmonic(50000), fibonacci(20));
    printf("%d %d\n", fill(0, 0), queens(0, 7, NULL));
    return 0;
}
