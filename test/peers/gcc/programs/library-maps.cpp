#include <bits/stdc++.h>
using namespace std;

template <class C> void show(const C &items)
{
    for (const auto &item : items) cout << item << ' ';
    cout << '\n';
}

struct Cell {
    int x, y;
    bool operator==(const Cell &b) const { return x == b.x && y == b.y; }
    bool operator<(const Cell &b) const { return tie(x, y) < tie(b.x, b.y); }
};
struct CellHash { size_t operator()(const Cell &cell) const { return hash<int>()(cell.x) * 31 ^ cell.y; } };

template <class K, class V, class C> void list_out(const map<K, V, C> &entries)
{
    for (typename map<K, V, C>::const_iterator at = entries.begin(); at != entries.end(); ++at)
        cout << at->first << '=' << (*at).second << ' ';
    cout << '\n';
}

/* Many insertions and erasures, summed up in a way that does not depend on the order of the items. */
template <class Set> void churn()
{
    Set keys;
    unsigned state = 1, sum = 0;
    for (int i = 0; i < 3000; i++) {
        state = state * 1103515245 + 12345;
        int key = state >> 16 & 255;
        if (state >> 28 < 10) keys.insert(key); else sum += keys.erase(key);
        sum = sum * 3 + keys.count(i & 255);
    }
    for (auto at = keys.begin(); at != keys.end();) at = *at % 3 ? next(at) : keys.erase(at);
    Set copy = keys;
    cout << sum << ' ' << keys.size() << ' ' << accumulate(keys.begin(), keys.end(), 0) << (copy == keys) << '\n';
    keys.clear();
    keys.insert(1);
    cout << keys.size() << (copy != keys) << '\n';
}

int main()
{
    map<string, int> scores = {{"cy", 3}, {"ann", 1}};
    scores["bo"] += 2;
    cout << scores.insert({"ann", 9}).second << scores.insert(make_pair("di", 4)).first->second << scores.emplace("ed", 5).second
         << scores.insert_or_assign("cy", 7).second << scores.try_emplace("bo", 8).first->second << scores.at("cy")
         << scores.count("zed") << (scores.find("zed") == scores.end()) << scores.erase("di") << scores.rbegin()->first << '\n';
    for (auto &[name, points] : scores) points *= name.size();
    for (pair<const string, int> &entry : scores) entry.second++;
    list_out(scores);
    map<int, string, greater<int>> ranking;
    for (const pair<string, int> &entry : scores) ranking[entry.second] = entry.first;
    list_out(ranking);
    vector<pair<string, int>> rows(scores.begin(), scores.end());
    map<int, vector<Cell>> edges;
    edges[4].push_back({1, 2});
    map<int, vector<Cell>> kept = edges;
    edges.clear();
    cout << rows[1].first << kept[4][0].y << edges.empty() << kept.lower_bound(2)->first << '\n';

    multimap<int, char> letters = {{2, 'b'}, {1, 'a'}, {2, 'c'}};
    letters.insert({2, 'a'});
    for (auto range = letters.equal_range(2); range.first != range.second; ++range.first) cout << range.first->second;
    multiset<int> repeats = {3, 1, 3, 2, 3};
    repeats.erase(repeats.find(3));
    show(repeats);
    set<Cell> visited;
    visited.insert({1, 2});
    cout << visited.insert(Cell{1, 2}).second << visited.count({1, 2}) << '\n';
    auto byLength = [](const string &a, const string &b) { return a.size() < b.size(); };
    set<string, decltype(byLength)> lengths(byLength);
    lengths.insert({"three", "one", "two", "four"});
    cout << *lengths.upper_bound("six") << *prev(lengths.end()) << ' ';
    show(lengths);
    set<int> rising;
    for (int i = 0; i < 2000; i++) rising.insert(rising.end(), i);
    rising.erase(rising.lower_bound(3), rising.find(1997));
    show(rising);

    unordered_map<string, int> counts;
    for (const char *word : {"a", "b", "a", "c", "a"}) counts[word]++;
    list_out(map<string, int>(counts.begin(), counts.end()));
    unordered_map<Cell, char, CellHash> board = {{{0, 1}, 'x'}};
    board[{2, 2}] = 'o';
    cout << board.at({0, 1}) << board.size() << board.count({1, 0}) << '\n';
    churn<set<int>>();
    churn<multiset<int>>();
    churn<unordered_set<int>>();
    churn<unordered_multiset<int>>();
}
