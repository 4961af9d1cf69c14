#include <chrono>
#include <cmath>
#include <iostream>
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

int next_from(istream *in)
{
    int n;
    *in >> n;
    return n;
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

    cout << (const char *)0 << "unseen";
    cout.clear();
    cout << "seen" << endl;
}
