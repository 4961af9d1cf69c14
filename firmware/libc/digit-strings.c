/* The oldest ways to turn a double into text, which Turbo C's programs use to label a graph. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_DIGITS 40
#define ROOM (MOST_DIGITS + 312) /* The greatest double has 309 digits before its point. */

static char digits[ROOM];

static int within_reason(int count, int least)
{
    return count < least ? least : count > MOST_DIGITS ? MOST_DIGITS : count;
}

char *gcvt(double value, int count, char *buffer)
{
    sprintf(buffer, "%.*g", count, value);
    return buffer;
}

/* Takes the point out of `digits`, and gives how many digits were before it. */
static int remove_point(void)
{
    int before = strcspn(digits, ".");
    if (digits[before])
        memmove(digits + before, digits + before + 1, strlen(digits + before));
    return before;
}

/* `count` digits in all, with the sign and the place of the point given apart. */
char *ecvt(double value, int count, int *point, int *is_negative)
{
    *is_negative = signbit(value) != 0;
    sprintf(digits, "%.*e", within_reason(count, 1) - 1, fabs(value));
    char *exponent = strchr(digits, 'e');
    *point = exponent ? atoi(exponent + 1) + 1 : 0;
    if (exponent)
        *exponent = '\0';
    remove_point();
    return digits;
}

/* Likewise, with `count` digits after the point. */
char *fcvt(double value, int count, int *point, int *is_negative)
{
    *is_negative = signbit(value) != 0;
    sprintf(digits, "%.*f", within_reason(count, 0), fabs(value));
    int before = remove_point(), zeros = value == 0 ? 0 : strspn(digits, "0");
    *point = before - zeros;
    return digits + zeros;
}
