/* There is one locale. A program that asks for another mostly wants its accents, and the console shows those anyway. */
#include <locale.h>

char *setlocale(int category, const char *name)
{
    return "C";
}

struct lconv *localeconv(void)
{
    static struct lconv conventions = {".", "", "", ""};
    return &conventions;
}
