#include <cstdio>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
using namespace std;

struct Score { char name[12]; int points; };
ostream &operator<<(ostream &out, const Score &score) { return out << score.name << ' ' << score.points; }
istream &operator>>(istream &in, Score &score) { return in >> score.name >> score.points; }
void report(const char *step, ios &stream) { cout << step << ' ' << stream.good() << stream.eof() << stream.fail() << '\n'; }

int main()
{
    string name = "flyback-peer-scores.txt";
    const char *records = "flyback-peer-scores.dat";
    Score ann = {"ann", 120}, score;
    {
        ofstream out(name);
        out << ann << endl << "bo 7\n";
    }
    ofstream(name, ios::app) << "cy " << 2.5 * 4;
    ifstream in(name.c_str());
    while (in >> score) cout << score << ';';
    report("read", in);
    in.clear();
    in.seekg(0, ios::end);
    cout << in.tellg() << '\n';
    in.seekg(4);
    for (string text; getline(in, text);) cout << '[' << text << ']' << in.eof();
    in.close();
    cout << in.is_open() << '\n';
    in.open(name);
    report("reopened", in);
    stringstream whole;
    whole << in.rdbuf();
    whole >> score;
    cout << whole.str().size() << score << '\n';

    ifstream missing("flyback-peer-missing.txt");
    cout << !missing << missing.is_open() << missing.get() << '\n';
    fstream absent("flyback-peer-missing.txt", ios::in | ios::out);
    report("absent", absent);

    fstream file(records, ios::in | ios::out | ios::binary | ios::trunc);
    for (int i = 0; i < 4; i++, ann.points += 10) file.write((char *)&ann, sizeof ann);
    file.seekp(2 * sizeof(Score));
    ann.points = 0x0d0a;
    file.write(reinterpret_cast<const char *>(&ann), sizeof ann);
    cout << file.tellp() << '\n';
    file.seekg(0, ios::beg);
    while (file.read((char *)&score, sizeof score)) cout << score.points << ',' << file.gcount() << ' ';
    report("records", file);
    file.clear();
    file.seekg(-(int)sizeof(Score) - 4, ios::end);
    file.read((char *)&score, 30 - sizeof(int) * 4);
    cout << file.tellg() << '\n';
    file.close();

    file.open(name, ios::in | ios::out);
    file << "ANN";
    file.seekg(0);
    char text[8], c;
    file >> score;
    file.ignore(100, '\n');
    file.get(c);
    file.putback(c);
    cout << score << (char)file.peek() << '\n';
    while (file.getline(text, sizeof text)) cout << text << '|';
    report("lines", file);
    file.close();

    ofstream log(name);
    streambuf *console = cout.rdbuf(log.rdbuf());
    cout << "redirected " << 1;
    cout.rdbuf(console);
    log.close();
    cout << ifstream(name).rdbuf() << ' ' << ifstream(records, ios::ate | ios::binary).tellg() << '\n';
    cout << remove(name.c_str()) << remove(records) << '\n';
}
