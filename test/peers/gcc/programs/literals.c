/* The values and types of constants and string literals. */
#include <stddef.h>
#include <stdio.h>

#define KIND(x) \
    printf("%s: %d bytes, %s\n", #x, (int)sizeof(x), 0 * (x) - 1 < 0 ? "signed" : "unsigned")

int main(void)
{
    KIND(2147483647);
    KIND(2147483648);
    KIND(0x7fffffff);
    KIND(0x80000000);
    KIND(037777777777);
    KIND(0x100000000);
    KIND(0x8000000000000000);
    KIND(4294967295u);
    KIND(4294967296U);
    KIND(1ll);
    KIND(1LLU);
    KIND(1uLL);
    KIND('a');
    KIND(1.f);
    KIND(1e0);
    printf("%d %d %d %d\n", 0777, 0XaBc, 0, -2147483648 < 0);
    printf("%d %d %d %d %d %d %d\n", '\a', '\b', '\f', '\n', '\r', '\t', '\v');
    printf("%d %d %d %d %d %d %d\n", '\0', '\177', '\377', '\x80', '\?', '\\', '\'');
    printf("%a %a %a %a %a\n", .1, 1., 1e-320, 0x1.8p1, 0x.1p-4);
    printf("%a %a %a\n", .1f, 0x1.fffffep127f, 1e-45f);
    printf("%a %a\n", 1.7976931348623157e308, 9007199254740993.0);
    /* Just above a tie between floats: rounding through double would go the wrong way. */
    printf("%a\n", 1.00000005960464477539062500000000000001f);

    const char text[] = "a\0b\1234\x4" "1" "\18";
    for (size_t i = 0; i < sizeof text; i++)
        printf("%d ", text[i]);
    printf("%c %c %d\n", "abc"[1], 2["abc"], (int)sizeof "abc" "de");
    const char accented[] = "\u00e9é";
    printf("%d %d\n", (int)sizeof accented, accented[0]);
    wchar_t wide[] = L"x\x1234" "y";
    printf("%d %d %d\n", (int)sizeof wide, (int)wide[1], (int)L'z');
    return 0;
}
