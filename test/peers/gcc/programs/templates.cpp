// Templates: values as parameters, defaults, members outside the class, specialisations and packs.
#include <cstdio>

template <class T, int N = 4> class Stack {
    T items[N];
    int used;
    struct Marker;

public:
    typedef T value_type;
    struct Cursor { const T *at; T get() const; };
    static int made;
    Stack();
    ~Stack();
    void push(T item);
    T pop();
    Cursor top() const;
    template <class Other> void pushAll(const Other &first, const Other &second);
    template <class To> To topAs() const { return (To)items[used - 1]; }
    template <class U, int M> friend int depthOf(const Stack<U, M> &);
    friend bool operator!(const Stack &stack) { return stack.used == 0; }
};

template <class T, int N> struct Stack<T, N>::Marker { T where; };
template <class T, int N> int Stack<T, N>::made = 0;
template <class T, int N> Stack<T, N>::Stack() : used(0) { made++; }
template <class T, int N> Stack<T, N>::~Stack() { printf("%d of %d left\n", used, N); }
template <class Item, int Room> void Stack<Item, Room>::push(Item item) { if (used < Room) items[used++] = Marker{item}.where; }
template <class T, int N> T Stack<T, N>::Cursor::get() const { return *at; }
template <class T, int N> typename Stack<T, N>::Cursor Stack<T, N>::top() const { return {items + used - 1}; }
template <class T, int N> template <class O> void Stack<T, N>::pushAll(const O &a, const O &b) { push(a); push(b); }
template <class U, int M> int depthOf(const Stack<U, M> &stack) { return stack.used * 100 + M; }
template <class C> typename C::value_type take(C &from) { typename C::value_type item = from.pop(); return item; }
template <class T> T declaredFirst(T value, int times = 2);

template <class T, unsigned N> int lengthOf(T (&)[N]) { return N; }
template <int N> struct Factorial { static const int value = N * Factorial<N - 1>::value; };
template <> struct Factorial<0> { enum { value = 1 }; };
template <int N> int times(int n) { return n * N; }

template <class T> struct Kind { static const char *name() { return "something"; } };
template <> struct Kind<int> { static const char *name(); };
const char *Kind<int>::name() { return "int"; }
template <class T> struct Kind<T *> { static const char *name() { return "pointer"; } };
template <class T> struct Kind<const T *> { static const char *name() { return "pointer to const"; } };
template <class T> struct Kind<T &> { static const char *name() { return "reference"; } };
template <class R, class... A> struct Kind<R(A...)> { static const char *name() { return sizeof...(A) == 2 ? "binary" : "function"; } };
template <> const char *Kind<char>::name() { return "char"; }
template <class T> using Pair = Stack<T, 2>;
template <class T> constexpr int bitsIn = 8 * sizeof(T);

template <class T> void describe(T) { puts("value"); }
template <class T> void describe(T *) { puts("pointer"); }
template <class T> void describe(const Pair<int> &, T) { puts("pair"); }
template <> void describe<double>(double) { puts("double"); }
void describe(const char *) { puts("text"); }

template <bool, class T = void> struct Only {};
template <class T> struct Only<true, T> { using type = T; };
template <class T> typename Only<sizeof(T) == 1, int>::type sized(T) { return 1; }
template <class T> typename Only<(sizeof(T) > 1), int>::type sized(T) { return 2; }
template <class T> auto areaOf(const T &shape, int) -> decltype(shape.area()) { return shape.area(); }
template <class T> int areaOf(const T &, long) { return -1; }
struct Square { int area() const { return 16; } };

void print() { puts(""); }
template <class First, class... Rest> void print(First first, Rest... rest) { printf("%d ", (int)first); print(rest...); }
template <class... T> int sum(T... values) { return (values + ... + 0); }
template <class... T> int difference(T... values) { return (... - values); }
template <class... T> void doubled(const T &...values) { print(2 * values...); (printf("%d;", values), ...); }
template <class T, class... A> T make(A &&...given) { return T{static_cast<A &&>(given)...}; }
template <class... T> struct Tuple;
template <> struct Tuple<> { static const int size = 0; };
template <class H, class... T> struct Tuple<H, T...> : Tuple<T...> {
    H head;
    static const int size = 1 + sizeof...(T);
    Tuple(H head, T... tail) : Tuple<T...>(tail...), head(head) {}
    const Tuple<T...> &tail() const { return *this; }
};
template <class T> const char *bound(T &&) { return Kind<T>::name(); }
template <class T> auto twice(T value) { if constexpr (sizeof(T) == 1) return 'x'; else return value * 2; }
template <class Heir> struct Counted { auto doubledCount() { return 2 * static_cast<Heir *>(this)->count; } };
struct Sheep : Counted<Sheep> { int count = 21; };
template <class T> struct List { struct Node { T item; Node *next; } *first; };
template <class T> struct Size { T w; template <class U> operator Size<U>() const { return {(U)w}; } };
template <class T, class U = char> struct Span { T from, to; Span(T from, const T &to) : from(from), to(to) {} };
struct Tree { List<Tree> children; int value; };

int main()
{
    Stack<int> numbers;
    Pair<double> reals;
    numbers.pushAll(1.5, 2.5);
    reals.pushAll('a', 'b');
    reals.push(3);
    Stack<int>::Cursor cursor = numbers.top();
    printf("%d %d %d %c\n", cursor.get(), depthOf(numbers), depthOf(reals), reals.topAs<char>());
    printf("%d ", take(numbers));
    printf("%d %d %d\n", !numbers, Stack<int, 2 + 2>::made, declaredFirst(4));
    int row[Factorial<4>::value];
    printf("%d %d %d %d\n", lengthOf(row), lengthOf("abc"), times<3>(5), bitsIn<short>);
    printf("%s, %s, %s, %s, %s, %s\n", Kind<float>::name(), Kind<int>::name(), Kind<char>::name(), Kind<int *>::name(),
           Kind<const int *>::name(), Kind<void(int, char)>::name());
    describe(1), describe(row), describe(1.5), describe("text");
    printf("%d %d %d %d\n", sized('a'), sized(1), areaOf(Square(), 0), areaOf(1, 0));
    print(1, 2.5, 'a');
    doubled(1, 2);
    struct Point { int x, y; };
    Tuple<int, char> tuple(1, 'b');
    printf("%d %d %d %c %d\n", sum(1, 2, 3) + sum(), difference(10, 1, 2), make<Point>(3, 4).y, tuple.tail().head, tuple.size);
    printf("%s %s %c %d %d\n", bound(row[0]), bound(1), twice('a'), twice(4), Sheep().doubledCount());
    Tree tree = {{0}, 5};
    List<Tree>::Node node = {tree, 0};
    static_assert(Factorial<3>::value == 6, "3! is 6");
    Span span(1.5, 2.5), same = span;
    printf("%.1f %d\n", same.to, Span{3, 4}.from);
    Size<int> whole = Size<double>{2.5};
    printf("%d %d\n", node.item.value, whole.w);
}

template <class T, int N> T Stack<T, N>::pop() { return items[--used]; }
template <class U> U declaredFirst(U value, int times) { return value * times; }
