#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
using namespace std;

int calls;
int counted() { return ++calls; }

int main()
{
    int n; long long big; char c; float f; double d; bool b; string word, line; char text[20];
    cin >> n >> big >> c >> f >> d >> b >> word >> text;
    cout << n << ' ' << big << ' ' << c << ' ' << f << ' ' << d << ' ' << b << ' ' << word << ' ' << text << endl;
    cin.ignore();
    getline(cin, line);
    std::cout << '[' << line << "] " << line.size() << std::endl;
    cin.getline(text, sizeof text);
    cout << text << '\n' << counted() << counted() << counted() << '\n';
    int sum = 0;
    while (cin >> n) sum += n;
    cout << sum << ' ' << cin.fail() << cin.eof() << endl;
    cin.clear();
    cin >> word;
    cout << word << (cin ? " good" : " failed") << endl;

    cout << 1e6 << ' ' << 1234567.0 << ' ' << 0.1f + 0.2f << ' ' << 1.0 / 3 << ' ' << 100.0 << ' ' << -2e-7 << endl;
    cout << setw(6) << 42 << '|' << left << setw(6) << "ab" << '|' << right << setfill('0') << setw(4) << 7 << endl;
    cout << fixed << setprecision(2) << 3.14159 << ' ' << scientific << 1500.0 << ' ' << hex << 255 << ' ' << -1 << dec << endl;
    cout << boolalpha << (n < 0) << ' ' << !n << ' ' << (n && sum) << ' ' << 'a' + 1 << ' ' << char('a' + 1) << endl;
    cout << (n ? 'y' : 'n') << (unsigned char)65 << (short)-3 << 4000000000u << endl;

    stringstream out;
    out << "x=" << 12 << ',' << 2.5;
    cout << out.str() << ' ' << out.str().length() << endl;
    istringstream in("3 4.5 six,seven");
    in >> n >> d;
    while (getline(in, word, ',')) cout << '<' << word << '>';
    cout << n << d << endl;
}
