#include <bits/stdc++.h>
using namespace std;

int place(size_t position) { return position == string::npos ? -1 : position; }

int main()
{
    string s = "  one, two; one  ", empty;
    for (size_t found : {s.find("one"), s.find("one", 3), s.rfind("one"), s.rfind('o', 10), s.rfind("x"), s.find_first_of(",;"),
                         s.find_last_of(",;"), s.find_first_not_of(' '), s.find_last_not_of(" "), empty.find_last_of("a"), empty.find("")})
        cout << place(found) << ' ';
    s.erase(0, s.find_first_not_of(' '));
    s.erase(s.find_last_not_of(' ') + 1);
    s.erase(remove(s.begin(), s.end(), ','), s.end());
    s.erase(s.begin());
    s.insert(0, "O").insert(3, 2, '!').replace(s.find("two"), 3, "2").append(3, '.').append(s, 0, 2).append("xyz", 2);
    s.insert(s.begin(), '>');
    s.insert(s.end(), 2, '<');
    s.replace(s.begin() + 1, s.begin() + 2, "o");
    s.pop_back();
    cout << s << s.front() << s.back() << '\n';
    transform(s.begin(), s.end(), s.begin(), ::toupper);
    cout << string(s.rbegin(), s.rend()) << string(s, 2, 3) << string{'a', 'b'} << empty.assign(2, 'z') << "lit"s + 'x' << '\n';
    char part[4] = "";
    s.copy(part, 3, 1);
    cout << part << (s.compare(1, 3, "ONE") == 0) << (s.compare("z") < 0) << ("a" < empty) << '\n';
    size_t length;
    cout << stoi(" -12px", &length) << length << stoi("ff", nullptr, 16) << stoll("9000000000") << stod("2.5e1") << stoul("7")
         << to_string(1.5f) << '\n';
    string taken = move(s);
    s = "again";
    s.swap(taken);
    cout << taken << s.size() << '\n';

    bitset<4> code(9), other("0011");
    bitset<70> wide;
    code[1] = code[0];
    wide.set(69).flip(2);
    cout << code << ' ' << (code & other) << ' ' << (~code << 1) << ' ' << (code ^ other).to_ulong() << code.count() << code.test(2)
         << (code | other).any() << (code == other) << code[3] << !code[3] << (wide >> 60).to_ullong() << wide.set().all() << '\n';
}
