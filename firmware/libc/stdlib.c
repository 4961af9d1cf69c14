/* The small parts of stdlib.h: integer arithmetic, random numbers and the absent environment. */
#include <stdlib.h>

int abs(int n) { return n < 0 ? -n : n; }
long labs(long n) { return n < 0 ? -n : n; }
long long llabs(long long n) { return n < 0 ? -n : n; }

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

char *getenv(const char *name)
{
    return NULL;
}

/* There is no shell: a null command asks whether there is one, and any other fails. */
int system(const char *command)
{
    return command ? -1 : 0;
}
