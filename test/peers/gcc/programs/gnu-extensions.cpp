// What g++ shares with gcc's C: attributes, packing, ranges, statement expressions, and values for variable arrays.
#include <cstdio>
#include <iostream>
#include <string>
using namespace std;

#pragma pack(push, 1)
struct Header { char letters[2]; int size; int twice() const { return 2 * size; } };
#pragma pack(pop)
class __attribute__((packed)) Pixel { public: char tag; double level; };
struct alignas(16) Wide { char c; };

[[nodiscard]] static int grade([[maybe_unused]] int spare, int mark) __attribute__((noinline));
static int grade(int, int mark)
{
    switch (mark) {
    case 90 ... 100: mark = 0; [[fallthrough]];
    case 50 ... 89: return mark ?: 1;
    }
    return -1;
}

static void dirty() { volatile char junk[8000]; for (int i = 0; i < 8000; i++) junk[i] = 77; }

static void arrays(int n)
{
    int cleared[n] = {0}, empty[n] = {}, begun[n] = {7, 8};
    for (int i = 0; i < n; i++)
        printf("%d %d %d, ", cleared[i], empty[i], begun[i]);
}

int main()
{
    Header header = {{'B', 'M'}, 70};
    cout << sizeof header << sizeof(Pixel) << sizeof(Wide) << alignof(Wide) << ' ' << header.twice() << endl;
    cout << grade(0, 95) << ' ' << grade(0, 50) << ' ' << grade(0, 49) << ' ' << 1'000'000 << ' ' << 0b11 << endl;
    string joined = ({ string part = "ab"; part += "cd"; part + "!"; });
    cout << joined << ({ int sum = 0; for (int i = 0; i < 5; i++) sum += i; sum; }) << endl;
    cout << R"(a "raw" \n \
  string)" << R"x( )" )x" << u8"é" << endl;
    typeof(header.size) size = __builtin_popcount(header.size);
    __typeof__(joined) copy = joined;
    cout << size << copy << endl;
    dirty();
    arrays(4);
}
