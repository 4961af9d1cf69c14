#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
#include <strstream>
using namespace std;

template <class T> void parse(const char *text, T value)
{
    istringstream in(text);
    in >> value;
    cout << value << ':' << in.eof() << in.fail() << ' ';
}

int main()
{
    parse("12 ", 5); parse("-", 5); parse("", 5); parse("x", 5); parse("99999999999", 5); parse("-2147483648", 5);
    parse("-40000", (short)5); parse("+7.5", 5u); parse("1e3x", 5.0); parse("1e", 5.0); parse(".5", 5.f); parse("2", false);
    cout << '\n' << showbase << hex << 255 << ' ' << uppercase << 255 << nouppercase << ' ' << (short)-1 << oct << ' ' << 8;
    cout << noshowbase << setbase(10) << internal << setfill('0') << ' ' << setw(6) << -42 << showpos << setw(7) << 1.5;
    ios::fmtflags before = cout.flags();
    cout.setf(ios::left, ios::adjustfield);
    cout << noshowpos << setfill('.') << setw(5) << 'c' << setw(6) << string("ab") << cout.precision(3) << 3.14159;
    cout.flags(before);
    cout << 1 << resetiosflags(ios::showpos) << setiosflags(ios::fixed | ios::showpoint) << 2.0 << '\n';

    stringstream both("12 abcdef true ff");
    int n; string word; bool b; char c;
    both >> n >> setw(4) >> word >> noskipws >> c >> skipws;
    cout << n << word << c << both.tellg();
    both >> word >> boolalpha >> b >> hex >> n;
    cout << word << b << n << both.eof() << '\n';
    both.clear();
    both << "XY";
    both.seekp(0, ios::end) << '!';
    cout << both.str() << '\n';
    both.str("");
    both << dec << 3 << ' ' << 4;
    both >> n;
    both.unget();
    cout << n << (char)both.get() << '\n';
    ostringstream appended("start", ios::ate);
    appended << 1;
    cout << appended.str() << '\n';

    istringstream lines("\nshort\nfar too long\n");
    char text[8];
    for (int i = 0; i < 4; i++) {
        lines.getline(text, sizeof text);
        cout << '[' << text << ']' << lines.fail() << lines.gcount();
    }

    char fixed_room[6];
    ostrstream onto(fixed_room, sizeof fixed_room);
    onto << 12 << "ab" << ends;
    cout << fixed_room << onto.pcount() << !onto << !(onto << "more");
    ostrstream growing;
    growing << "grown " << 7 << ends;
    istrstream from(growing.str());
    from >> word >> n;
    cout << word << n << '\n';
}
