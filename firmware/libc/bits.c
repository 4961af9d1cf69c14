/* What gcc's __builtin_popcount and its kin come to. Each takes a number that is `width` bits wide. */

typedef unsigned long long bits;

int __popcount(bits x, int width)
{
    int count = 0;
    for (; x != 0; x &= x - 1) /* This clears the lowest 1. */
        count++;
    return count;
}

int __parity(bits x, int width)
{
    return __popcount(x, width) & 1;
}

/* The zeros above the highest 1. */
int __clz(bits x, int width)
{
    for (; x != 0; x >>= 1)
        width--;
    return width;
}

/* The zeros below the lowest 1. */
int __ctz(bits x, int width)
{
    return x == 0 ? width : __popcount(~x & (x - 1), width);
}

/* The place of the lowest 1, counting from 1. */
int __ffs(bits x, int width)
{
    return x == 0 ? 0 : __ctz(x, width) + 1;
}

bits __bswap(bits x, int width)
{
    bits swapped = 0;
    for (; width > 0; width -= 8, x >>= 8)
        swapped = swapped << 8 | (x & 0xff);
    return swapped;
}
