// Every constructor and destructor that runs when objects are passed, returned and moved, and those that do not.
#include <cstdio>
#include <new>
template <class T> T &&move(T &object) { return static_cast<T &&>(object); }

struct Loud {
    int id;
    Loud *self = this;
    Loud(int id) : id(id) { printf("+%d ", id); }
    Loud(const Loud &other) : id(other.get() + 10) { printf("copy%d ", id); }
    Loud &operator=(const Loud &other) { printf("%d=%d ", id, other.get()); return *this; }
    ~Loud() { printf("-%d ", get()); }
    int get() const { return self == this ? id : -999; }
    Loud operator+(Loud other) const { return id + other.id; }
};

struct Mover : Loud {
    using Loud::Loud;
    Mover(const Mover &) = default;
    Mover(Mover &&other) : Loud(other.id + 100) { printf("moved "); }
    Mover &operator=(const Mover &) = default;
    Mover &operator=(Mover &&) { printf("move= "); return *this; }
};

struct Holder { Mover first; Loud second; };
struct Unique {
    int *owned;
    explicit Unique(int n) : owned(new int(n)) {}
    Unique(const Unique &) = delete;
    Unique(Unique &&other) noexcept : owned(other.owned) { other.owned = nullptr; }
    ~Unique() { delete owned; }
};

Loud fresh(int id) { return Loud(id); }
Loud passedOn(int id) { return fresh(id); }
Loud named(int id) { Loud result(id); Loud other(id + 1); if (id > 5) return result; return result; }
Loud either(bool first) { Loud a(1), b(2); if (first) return a; return b; }
Mover eitherMoved(bool first) { Mover a(1), b(2); if (first) return a; return b; }
Loud same(Loud given) { return given; }
auto deduced() { Loud result(8); return result; }
int two(Loud a, Loud b) { return a.get() + b.get(); }
const Loud &through(const Loud &given) { return given; }
Unique relay(Unique given) { return given; }
void kind(const Loud &) { printf("const& "); }
void kind(Loud &) { printf("& "); }
void kind(Loud &&) { printf("&& "); }
Loud &kept() { static Loud once(70); return once; }

Loud early(60), late = fresh(61);

#define CASE(...) { __VA_ARGS__; printf("| "); } puts("")

int main()
{
    CASE(Loud a = passedOn(1); Loud b = Loud(Loud(2)); Loud c = a);
    CASE(Loud a = named(1); Loud b = deduced());
    CASE(Loud a = either(true); Mover b = eitherMoved(false));
    CASE(Loud a(1); Loud b = same(a); same(2));
    CASE(Loud a(1); printf("%d ", two(a, fresh(2)) + 0));
    CASE(two(same(1), Loud(2)));
    CASE(Loud a(1); a = fresh(2); a = a + a + 3);
    CASE(const Loud &a = fresh(1); Loud &&b = Loud(2); int n = through(Loud(3)).id; printf("%d ", n));
    CASE(Loud a(1); Loud b = a.id ? fresh(2) : a; Loud c = !a.id ? fresh(3) : a);
    CASE(Loud row[3] = {1, fresh(2), Loud(3)}; Loud *p = new Loud(fresh(4)); delete p);
    CASE(Holder a = {1, 2}; Holder b = a; Holder c = move(a); b = c; b = move(c));
    CASE(const Loud &part = Holder{1, 2}.second; printf("%d ", part.get()));
    CASE(Loud a(1); const Loud b(2); kind(a); kind(b); kind(Loud(3)); kind(move(a)); kind(4));
    CASE(Unique a(5); Unique b = relay(move(a)); printf("%d %d ", a.owned == nullptr, *b.owned));
    CASE(Mover a(1), b(2); Mover c = move(a); a = move(b); b = c);
    CASE(double room[4]; Loud *p = new (room) Loud(1); p->~Loud());
    CASE(Loud a(1); auto f = [a] { return a; }; f());
    CASE(for (int i = 0; fresh(i).id < 2; i++) fresh(5));
    CASE(kept(); kept());
}
