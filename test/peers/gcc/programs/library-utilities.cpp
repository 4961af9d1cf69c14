#include <bits/stdc++.h>
using namespace std;

struct Shape {
    string name;
    Shape(string name) : name(name) {}
    virtual ~Shape() { cout << '~' << name << ' '; }
    virtual int sides() const { return 0; }
};
struct Square : Shape { Square() : Shape("square") {} int sides() const override { return 4; } };
struct Actor : enable_shared_from_this<Actor> { weak_ptr<Actor> target; };

int twice(int n) { return 2 * n; }
int apply_to(const function<int(int)> &change, int n) { return change ? change(n) : -1; }
tuple<int, string, double> record() { return {1, "two", 3.5}; }

int main()
{
    vector<unique_ptr<Shape>> shapes;
    shapes.push_back(make_unique<Square>());
    shapes.emplace_back(new Shape("dot"));
    shapes.insert(shapes.begin(), make_unique<Shape>("blob"));
    sort(shapes.begin(), shapes.end(), [](const auto &a, const auto &b) { return a->name > b->name; });
    for (auto &shape : shapes) cout << shape->name << (*shape).sides() << ' ';
    unique_ptr<Shape> taken = move(shapes[1]);
    cout << (shapes[1] == nullptr) << !taken << ' ';
    shapes.erase(shapes.begin());
    taken = nullptr;
    map<int, unique_ptr<Shape>> named;
    named[1] = move(shapes.back());
    named.clear();
    auto row = make_unique<int[]>(3);
    row[1] = 5;
    cout << row[0] << row[1] << '\n';

    shared_ptr<Shape> shared = make_shared<Square>(), second = shared;
    weak_ptr<Shape> watcher = shared;
    cout << shared.use_count() << (shared == second) << static_pointer_cast<Square>(shared)->sides() << watcher.lock()->name;
    shared.reset(new Shape("new"));
    second.reset();
    auto actor = make_shared<Actor>();
    actor->target = actor->shared_from_this();
    cout << watcher.expired() << !watcher.lock() << actor.use_count() << (actor->target.lock() == actor) << '\n';

    int base = 10;
    function<int(int)> add = [&base](int n) { return base + n; }, none, factorial = [&](int n) { return n ? n * factorial(n - 1) : 1; };
    map<char, function<void()>> actions = {{'a', [&] { base++; }}};
    actions['b'] = [&] { return base *= 2; };
    for (auto &action : actions) action.second();
    cout << apply_to(add, 1) << apply_to(twice, 4) << apply_to(none, 0) << apply_to(nullptr, 0) << factorial(5) << (none == nullptr);
    none = add;
    add = negate<int>();
    cout << none(0) << add(3) << '\n';

    auto [n, word, x] = record();
    int a = 1, b = 2;
    tie(a, b) = make_tuple(b, a + b);
    tie(n, ignore) = make_pair(7, 'c');
    vector<tuple<int, char>> pairs = {{2, 'a'}, make_tuple(1, 'z')};
    pairs.emplace_back(1, 'b');
    sort(pairs.begin(), pairs.end());
    get<0>(pairs[0]) += 5;
    cout << n << word << x << a << b << get<0>(pairs[0]) << get<1>(pairs[0]) << (record() == record()) << exchange(a, 0) << a << '\n';

    cout << numeric_limits<int>::max() << ' ' << numeric_limits<short>::min() << ' ' << numeric_limits<unsigned long long>::max() << ' '
         << +numeric_limits<unsigned char>::max() << numeric_limits<bool>::max() << numeric_limits<int>::digits10 << ' '
         << numeric_limits<float>::lowest() << ' ' << numeric_limits<double>::epsilon() << ' ' << numeric_limits<double>::infinity() << ' '
         << is_integral<char>::value << is_floating_point_v<int> << is_same<decay_t<const int &>, int>::value << '\n';
    complex<double> z, c(-0.4, 0.6);
    for (int i = 0; i < 5; i++) z = z * z + c;
    cout << z << abs(z) << ' ' << 2.0 * conj(z) / c << pow(c, 3) << sqrt(c) << polar(2.0, 0.5) << '\n';

    optional<string> title, other = "set";
    cout << title.value_or("none") << (title == nullopt) << other->size();
    title = other;
    other = nullopt;
    cout << *title << other.has_value() << (title == "set") << (make_optional(2) != 3) << '\n';

    auto roll = bind(uniform_int_distribution<int>(1, 6), mt19937(1));
    function<int(int)> from_ten = bind(minus<int>(), 10, placeholders::_1);
    bind([](int &sum, int n) { sum += n; }, ref(b), placeholders::_2)(0, 5);
    cout << roll() << roll() << from_ten(3) << b << bind(&Shape::sides, shared.get())() << bind(twice, 4)() << '\n';

    for (const char *text : {"1", "5", "x", "99999999999"}) {
        try {
            cout << get<1>(pairs.at(stoi(text)));
        } catch (const out_of_range &) {
            cout << " range";
        } catch (exception &) {
            cout << " other";
        }
    }
    cout << runtime_error(" own").what() << '\n';
}
