#include <bits/stdc++.h>
using namespace std;

template <class C> void show(const C &items)
{
    for (const auto &item : items) cout << item << ' ';
    cout << '\n';
}

/* Knows its own address, so it notices being moved as bytes. */
struct Tracked {
    static int alive, misplaced;
    const Tracked *self = this;
    int n;
    Tracked(int n = 0) : n(n) { alive++; }
    Tracked(const Tracked &other) : n(other.n) { alive++; }
    Tracked &operator=(const Tracked &other) { n = other.n; return *this; }
    ~Tracked() { alive--; misplaced += self != this; }
    bool operator==(const Tracked &b) const { return n == b.n; }
    bool operator<(const Tracked &b) const { return n < b.n; }
};
int Tracked::alive, Tracked::misplaced;
ostream &operator<<(ostream &out, const Tracked &item) { return out << item.n; }

template <class C> void exercise()
{
    C items = {1, 2, 3}, five(5, 1), some(2);
    items.push_back(items.front());
    items.emplace_back(9);
    items.insert(next(items.begin()), items.back());
    items.insert(items.begin(), 2, 7);
    items.insert(prev(items.end()), five.begin(), next(five.begin(), 2));
    cout << *items.insert(items.end(), {4, 5}) << *items.emplace(items.begin(), 8) << ' ';
    show(items);
    cout << *items.erase(next(items.begin(), 2)) << *items.erase(items.begin(), next(items.begin(), 2)) << ' ';
    items.erase(remove(items.begin(), items.end(), 1), items.end());
    items.pop_back();
    C copy = items, backwards(items.rbegin(), items.rend());
    cout << (copy == items) << (backwards < items) << (backwards >= items) << some.empty() << ' ';
    copy.resize(2);
    copy.resize(4, 6);
    some.assign(3, 5);
    swap(some, five);
    items = move(backwards);
    for (typename C::const_reverse_iterator at = copy.crbegin(); at != copy.crend(); ++at) cout << *at;
    show(five);
    for (int i = 0; i < 100; i++) items.push_back(i);
    items.erase(next(items.begin(), 4), prev(items.end(), 3));
    show(items);
}

int main()
{
    exercise<vector<int>>();
    exercise<vector<Tracked>>();
    exercise<deque<Tracked>>();
    exercise<list<Tracked>>();
    cout << Tracked::alive << Tracked::misplaced << '\n';

    deque<int> snake = {5};
    int &middle = snake.front();
    for (int i = 0; i < 300; i++) {
        if (i % 3) snake.push_front(i); else snake.push_back(-i);
        if (i % 7 == 6) snake.pop_front();
    }
    cout << middle << ' ' << snake.size() << ' ' << snake[40] << ' ' << snake.end() - snake.begin() << ' ';
    sort(snake.begin(), snake.end());
    cout << snake.front() << snake.at(100) << snake.back() << '\n';

    list<string> words = {"pen", "arc", "bar", "arc", "arc", "dot"}, more = {"cap", "zig"};
    auto pen = words.begin();
    words.unique();
    words.sort();
    words.merge(more);
    words.remove(*words.begin());
    words.remove_if([](const string &word) { return word[0] == 'd'; });
    words.reverse();
    more.splice(more.begin(), words, pen);
    words.push_front(*pen + "s");
    show(words);

    array<int, 4> corners = {4, 1, 3}, same;
    array<array<char, 2>, 2> grid = {{{'a', 'b'}, {'c', 'd'}}};
    same.fill(1);
    sort(corners.rbegin(), corners.rend());
    cout << grid[1][0] << corners.size() << (same < corners) << get<1>(corners) << corners.back() << ' ';
    show(corners);

    vector<bool> seen(3);
    seen[1] = true;
    show(seen);
    priority_queue<int> largest(corners.begin(), corners.end());
    priority_queue<pair<int, string>, vector<pair<int, string>>, greater<>> nearest;
    auto byTens = [](int a, int b) { return a / 10 < b / 10; };
    priority_queue<int, vector<int>, decltype(byTens)> tied(byTens);
    nearest.push({2, "b"});
    nearest.emplace(1, "a");
    for (int i = 0; i < 25; i++) tied.push(i * 17 % 40);
    for (cout << largest.top() << nearest.top().second; !tied.empty(); tied.pop()) cout << ' ' << tied.top();
    stack<int, vector<int>> trail;
    queue<string> waiting;
    trail.emplace(3);
    waiting.emplace(2, 'x');
    cout << trail.top() << waiting.back() << '\n';
}
