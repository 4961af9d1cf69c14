#include <bits/stdc++.h>
using namespace std;

template <class C> void show(const C &items)
{
    for (const auto &item : items) cout << item << ' ';
    cout << '\n';
}

struct Face { int depth; char name; };
bool odd(int n) { return n % 2; }

int main()
{
    vector<int> v(10), out;
    iota(v.begin(), v.end(), 1);
    auto first = v.begin(), last = v.end();
    int limit = 6;
    cout << *find_if(first, last, [&](int n) { return n > limit; }) << count_if(first, last, odd) << all_of(first, last, odd)
         << any_of(first, last, odd) << none_of(first, last, odd) << *find_if_not(first, last, odd) << is_sorted(first, last)
         << lower_bound(first, last, 4) - first << *upper_bound(first, last, 4) << binary_search(first, last, 11) << ' '
         << accumulate(first, first + 5, 1, multiplies<int>()) << inner_product(first, last, first, 0) << gcd(12, -18) << lcm(4, 6) << '\n';
    transform(first, last, back_inserter(out), [](int n) { return n * n % 7; });
    transform(first, last, out.begin(), out.begin(), plus<int>());
    cout << *rotate(out.begin(), out.begin() + 3, out.end()) << ' ';
    replace(out.begin(), out.end(), 10, 0);
    replace_if(out.begin(), out.end(), [](int n) { return n > 11; }, -1);
    show(out);
    auto [least, most] = minmax_element(out.begin(), out.end());
    cout << *least << *most << minmax(4, 2).first << minmax({3, 9, 1}).second << clamp(12, 0, 9) << max(2, 3, greater<int>()) << ' ';
    cout << partition(out.begin(), out.end(), odd) - out.begin() << ' ';
    show(out);
    stable_partition(first, last, odd);
    partial_sum(first, last, out.begin());
    show(out);
    adjacent_difference(out.begin(), out.end(), out.begin());
    cout << equal(first, last, out.begin()) << equal(first, last, out.begin(), out.end() - 1) << *mismatch(first, last, out.rbegin()).second
         << search(first, last, out.begin() + 2, out.begin() + 4) - first << '\n';
    out.erase(remove_if(out.begin(), out.end(), odd), out.end());
    copy(out.rbegin(), out.rend(), ostream_iterator<int>(cout, ","));
    generate(first, last, [n = 0]() mutable { return n++ / 3; });
    fill_n(first, 2, 5);
    copy_backward(first, first + 3, first + 4);
    v.erase(unique(first, last), last);
    show(v);

    vector<Face> faces;
    for (int i = 0; i < 52; i++) faces.push_back({i * 37 % 11, char('A' + i)});
    vector<Face> stable = faces;
    auto nearer = [](const Face &a, const Face &b) { return a.depth < b.depth; };
    sort(faces.begin(), faces.end(), nearer);
    stable_sort(stable.begin(), stable.end(), nearer);
    for_each(faces.begin(), faces.end(), [](Face &face) { cout << face.name; });
    for (Face face : stable) cout << face.name;
    cout << lower_bound(faces.begin(), faces.end(), 5, [](const Face &face, int depth) { return face.depth < depth; })->name << '\n';

    int plain[] = {5, 2, 8, 2, 9, 1};
    make_heap(begin(plain), end(plain));
    show(plain);
    cout << is_heap(plain, plain + size(plain));
    sort_heap(begin(plain), end(plain));
    list<int> others = {2, 3, 9, 9};
    set<int> common;
    deque<int> rest;
    out.clear();
    set_union(plain, plain + 6, others.begin(), others.end(), back_inserter(out));
    set_intersection(plain, plain + 6, others.begin(), others.end(), inserter(common, common.begin()));
    set_difference(plain, plain + 6, others.begin(), others.end(), front_inserter(rest));
    set_symmetric_difference(plain, plain + 6, others.begin(), others.end(), back_inserter(rest));
    merge(plain, plain + 6, others.begin(), others.end(), back_inserter(out));
    copy_if(others.begin(), others.end(), back_inserter(out), odd);
    show(out); show(common); show(rest);
    auto at = others.begin();
    advance(at, 2);
    cout << includes(plain, plain + 6, common.begin(), common.end()) << distance(others.begin(), at)
         << *adjacent_find(others.begin(), others.end()) << *lower_bound(others.begin(), others.end(), 4) << '\n';
    ostream_iterator<int> printer(cout);
    unique_copy(plain, plain + 6, printer);
    remove_copy(plain, plain + 6, printer, 2);
    rotate_copy(plain, plain + 2, plain + 6, printer);
    nth_element(out.begin(), out.begin() + 7, out.end());
    cout << out[7] << '\n';

    string letters = "aabc";
    do cout << letters << ' '; while (next_permutation(letters.begin(), letters.end()));
    cout << prev_permutation(letters.begin(), letters.end()) << letters << '\n';
    istringstream numbers("4 5 6"), text("all of\nit");
    show(vector<int>(istream_iterator<int>(numbers), istream_iterator<int>()));
    cout << string(istreambuf_iterator<char>(text), istreambuf_iterator<char>()) << '\n';
}
