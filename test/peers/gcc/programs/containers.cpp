#include <bits/stdc++.h>
using namespace std;
#define pb push_back
typedef pair<int, int> pii;
using Matrix = vector<vector<double>>;

struct Edge { int top; float x; string name; bool operator<(const Edge &b) const { return top < b.top; } };
struct Vertex { int x, y; Vertex(int x, int y) : x(x), y(y) {} };
bool byX(const Edge &a, const Edge &b) { return a.x < b.x; }

template <typename T> void show(const vector<T> &items)
{
    for (const auto &item : items) cout << item << ' ';
    cout << '\n';
}

Matrix multiply(const Matrix &a, Matrix b)
{
    Matrix product(a.size(), vector<double>(b[0].size(), 0));
    for (size_t i = 0; i < a.size(); i++)
        for (size_t j = 0; j < b[0].size(); j++)
            for (size_t k = 0; k < b.size(); k++) product[i][j] += a[i][k] * b[k][j];
    return product;
}

int main()
{
    vector<int> v = {5, 3, 9}, zeros(3), sevens(2, 7);
    for (int i = 0; i < 40; i++) v.pb(v[i] * 7 % 31);
    sort(v.begin(), v.end());
    v.erase(unique(v.begin(), v.end()), v.end());
    v.insert(v.begin() + 1, v.back());
    v.insert(v.end(), sevens.begin(), sevens.end());
    show(v);
    sort(v.rbegin(), v.rend());
    for (vector<int>::iterator it = v.begin(); it != v.end(); ++it) *it += 1;
    for (auto it = v.rbegin(); it != v.rend(); it++) cout << *it << ',';
    swap(v, zeros);
    show(v);
    cout << *max_element(zeros.begin(), zeros.end()) << ' ' << accumulate(zeros.begin(), zeros.end(), 0) << ' '
         << min({4, 2, 8}) << max(1.5, 2.5) << max<float>(1, 0.5) << abs(-2.5) << abs(-3) << endl;

    Matrix turn = {{0, -1}, {1, 0}};
    for (auto &row : multiply(turn, {{1, 2, 3}, {4, 5, 6}})) show(row);

    vector<pair<float, float> > corners;
    corners.push_back(make_pair(3, 1));
    corners.push_back({1.5, 2});
    corners.emplace_back(1.5, -2);
    sort(corners.begin(), corners.end());
    for (auto corner : corners) cout << corner.first << ':' << corner.second << ' ';

    vector<Edge> edges{{3, 1.5, "a"}, {1, 9, "b"}};
    edges.push_back({2, -1, string("c") + "d"});
    sort(edges.begin(), edges.end());
    for (Edge &edge : edges) cout << edge.name;
    sort(edges.begin(), edges.end(), byX);
    cout << edges.front().name << edges.at(2).name << endl;
    vector<Vertex> buckets[3];
    buckets[1].emplace_back(4, 5);
    buckets[1].push_back(Vertex(6, 7));
    cout << buckets[1][1].y << buckets[0].empty() << buckets[1].begin()->x << endl;

    int plain[] = {4, 1, 3};
    sort(plain, plain + 3, greater<int>());
    for (int n : plain) cout << n;
    for (int n : {7, 8}) cout << n;
    queue<pii> waiting;
    stack<pii> trail;
    for (waiting.push({0, 1}); waiting.front().first < 30; waiting.pop()) {
        pii next = waiting.front();
        trail.push(next);
        waiting.push(pii(next.second, next.first + next.second));
    }
    for (; !trail.empty(); trail.pop()) cout << ' ' << trail.top().first;

    string s = "line", names[] = {"dda", "bresenham"}, empty;
    s += ' ' + names[0] + "#" + to_string(12);
    s[0] = toupper(s[0]);
    s += s;
    reverse(names[1].begin(), names[1].end());
    cout << '\n' << s << s.substr(5, 3) << s.find("dda") << (s.find('z') == string::npos) << (names[0] < names[1])
         << (empty == "") << stoi("42") + 1 << (s.empty() ? empty : s + "!") << strlen(s.c_str()) << endl;
}
