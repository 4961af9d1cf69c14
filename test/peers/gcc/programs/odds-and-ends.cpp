#include <algorithm>
#include <chrono>
#include <cmath>
#include <functional>
#include <iostream>
#include <memory>
#include <mutex>
#include <sstream>
#include <string>
using namespace std;

template <class T> struct Pile {
    T items[3];
    int used = 2;
    void pop() { items[--used].~T(); }
};

class Hidden {
protected:
    int x = 7;
};
struct Shown : Hidden {
    using Hidden::x;
};

struct Size {
    int width, height;
    int area() const { return width * height; }
};
constexpr Size BOARDS[] = {{4, 3}, {8, 5}};
const int SIDE = sqrt(16), CELLS = BOARDS[1].width * max(SIDE, 2);
char board[BOARDS[1].height][CELLS], corners[(int)pow(2, 3)];

enum class Shade : unsigned char { DARK = 200 };

int next_from(istream *in)
{
    int n;
    *in >> n;
    return n;
}

int parsed_or_none(const char *text)
try {
    return stoi(text);
} catch (const invalid_argument &) {
    return -1;
}

int main()
{
    Pile<int> pile;
    pile.pop();
    cout << pile.used << Shown().x << std::isnan(0.0) << std::isfinite(1.0) << endl;

    stringstream both("4 5");
    cout << next_from(&both) << next_from(&(pile.used ? both : cin)) << endl;

    int n = 3;
    int *numbers = new int[n]{0, 5};
    string *words = new string[n]{"a", "b"}, names[n] = {"c"};
    cout << numbers[1] << numbers[2] << words[1] << words[2] << names[0] << names[2].size() << endl;

    using namespace chrono;
    for (milliseconds span : {-1600ms, 1500ms, 2500ms, 3000ms})
        cout << floor<seconds>(span).count() << ceil<seconds>(span).count() << round<seconds>(span).count() << ' ';
    cout << (125s % 60).count() << (milliseconds::max() > 1h) << floor(2.5) << round(2.5) << endl;

    cout << sizeof board << ' ' << sizeof corners << ' ' << BOARDS[n - 2].width << endl;

    auto shared = make_shared<Size>(BOARDS[0]);
    auto area = mem_fn(&Size::area);
    cout << area(BOARDS[1]) << area(&BOARDS[0]) << area(shared) << (nullptr == shared) << endl;
    cout << +static_cast<underlying_type_t<Shade>>(Shade::DARK) << string("abab").find("bc", 2, 1) << endl;
    cout << (both.peek() == stringstream::traits_type::eof()) << endl;
    cout << parsed_or_none("12") << parsed_or_none("x") << endl;
    mutex turn;
    scoped_lock held(turn);

    cout << (const char *)0 << "unseen";
    cout.clear();
    cout << "seen" << endl;
}
