/* The small parts of stdlib.h: integer arithmetic, random numbers and the absent environment. */
#include <conio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

int abs(int n) { return n < 0 ? -n : n; }
long labs(long n) { return n < 0 ? -n : n; }
long long llabs(long long n) { return n < 0 ? -n : n; }

double min(double a, double b) { return a < b ? a : b; }
double max(double a, double b) { return a > b ? a : b; }

div_t div(int dividend, int divisor)
{
    return (div_t){dividend / divisor, dividend % divisor};
}

ldiv_t ldiv(long dividend, long divisor)
{
    return (ldiv_t){dividend / divisor, dividend % divisor};
}

lldiv_t lldiv(long long dividend, long long divisor)
{
    return (lldiv_t){dividend / divisor, dividend % divisor};
}

static unsigned random_state = 1;

/* A linear congruential generator. Its low bits repeat soonest, so they are left out. */
int rand(void)
{
    random_state = random_state * 22695477 + 1;
    return random_state >> 16 & RAND_MAX;
}

void srand(unsigned seed)
{
    random_state = seed;
}

int random(int limit)
{
    return (long long)rand() * limit / (RAND_MAX + 1);
}

void randomize(void)
{
    srand(time(NULL));
}

char *getenv(const char *name)
{
    return NULL;
}

/* There is no shell, which is what a null command asks. Only the usual console commands work. */
int system(const char *command)
{
    if (!command)
        return 0;
    if (strnicmp(command, "pause", 5) == 0) {
        cputs("Press any key to continue . . .\n");
        if (getch() == 0)
            getch();
    } else if (stricmp(command, "cls") == 0 || strcmp(command, "clear") == 0) {
        clrscr();
    } else {
        return -1;
    }
    return 0;
}

/* POSIX's generator: a 48-bit state, with the constants that its standard gives. */
static unsigned long long state48;

void srand48(long seed)
{
    state48 = (unsigned long long)(unsigned)seed << 16 | 0x330e;
}

double drand48(void)
{
    state48 = (state48 * 0x5deece66d + 0xb) & 0xffffffffffff;
    return state48 * 0x1p-48;
}

long lrand48(void)
{
    return drand48() * 0x1p31;
}

int getpid(void) { return 1; }
