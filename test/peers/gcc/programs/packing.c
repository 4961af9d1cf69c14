/* Attributes wherever they may stand, and the layouts that `packed`, `aligned` and #pragma pack ask for. */
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#pragma pack(push, 1)
typedef struct { uint16_t type; uint32_t size; uint16_t reserved[2]; uint32_t offset; } file_header;
#pragma pack(push, 2)
struct by_two { char c; double d; char e; };
#pragma pack(pop)
struct still_one { char c; int i; };
#pragma pack(pop)
struct usual { char c; int i; };
_Pragma("pack(4)") struct by_four { char c; long long n; }; _Pragma("pack()")

struct __attribute__((packed)) before { char c; float f; struct { char d; int i; } inner; };
typedef struct { char c; short s; double d; } __attribute__((__packed__)) after;
struct one_member { char c; int i __attribute__((packed)), j; };
struct holder { char c; struct { char d; int i; } __attribute__((packed)) inner; int last; };
struct wide { char c; } __attribute__((aligned(16)));
struct spaced { char c; _Alignas(8) char d; short s __attribute__((aligned(4))); };
struct both { char c; int i; } __attribute__((packed, aligned(4)));
struct __attribute__((packed)) fields { unsigned char a : 5, b : 6; int c : 30; short d : 7; };

enum __attribute__((unused)) colour { RED __attribute__((deprecated("dim"))), BLUE };
static __attribute__((noinline)) int twice(int n __attribute__((unused))) __attribute__((const));
static int twice(int n) { return __extension__ 2 * n; }
[[maybe_unused]] static char *__attribute__((unused)) const spare = 0;

#define SHOW(type) printf("%s: %d %d\n", #type, (int)sizeof(type), (int)_Alignof(type))

int main(void)
{
    SHOW(file_header); SHOW(struct by_two); SHOW(struct still_one); SHOW(struct usual); SHOW(struct by_four);
    SHOW(struct before); SHOW(after); SHOW(struct one_member); SHOW(struct holder); SHOW(struct wide);
    SHOW(struct spaced); SHOW(struct both); SHOW(struct fields);
    printf("%d %d\n", (int)offsetof(struct one_member, j), (int)offsetof(struct spaced, s));

    file_header header;
    memcpy(&header, "BM\x46\x01\x02\0\0\0\0\0\x36\0\0\0", sizeof header);
    printf("%x %x %d\n", header.type, header.size, header.offset);

    static after table[2] = {{1, 2, 3.5}, {4, 5, 6.5}};
    after copy = table[1];
    copy.d += table[0].d;
    static struct fields fixed = {21, 45, -123456789, -9};
    struct fields changed = fixed;
    changed.b++;
    changed.c /= 3;
    for (size_t i = 0; i < sizeof changed; i++)
        printf("%02x", ((unsigned char *)&changed)[i]);
    printf(" %d %d %d %d %g\n", changed.a, changed.b, changed.c, changed.d, copy.d);

    switch (twice(BLUE)) {
    case 2: printf("two "); __attribute__((fallthrough));
    case 3: printf("three "); [[fallthrough]];
    default: done: __attribute__((unused)) puts("on");
    }
    return 0;
}
