#include <cstdio>

struct Noisy {
    int id;
    Noisy(int n = 0) : id(n) { printf("+%d ", id); }
    Noisy(const Noisy &other) : id(other.id + 100) { printf("c%d ", id); }
    Noisy &operator=(const Noisy &other) { printf("%d=%d ", id, other.id); return *this; }
    ~Noisy() { printf("-%d ", id); }
};
struct Holder { Noisy first, more[2]; Holder() : first(7) {} };
struct Heir : Holder { Noisy last = 8; };

Noisy global(1);
int square(int n) { return n * n; }
int computed = square(5), table[] = {1, square(2), computed};

Noisy make(int id) { Noisy made(id); return made; }
int byValue(Noisy copy) { return copy.id; }
int byReference(const Noisy &same) { return same.id; }
int once() { static Noisy kept(square(3)); static int calls = square(2); return calls++; }

int early(int n)
{
    Noisy outer(20);
    for (int i = 0; i < 4; i++) {
        Noisy inner(21 + i);
        if (i == 0) continue;
        if (i == n) return inner.id;
        if (i == 2) break;
    }
    switch (n) {
    case 5: { Noisy chosen(30); break; }
    default: puts("never");
    }
    { Noisy left(31); goto done; }
done:
    return 0;
}

int main()
{
    printf("%d %d %d\n", computed, table[1], table[2]);
    { Noisy a = make(2), b = a; byValue(a); byValue(make(3)); byReference(4); b = make(5); }
    puts("");
    { const Noisy &kept = make(6); printf("[%d] ", kept.id); make(9); }
    puts("");
    { Heir heir; Heir copy = heir; copy = heir; }
    puts("");
    early(1);
    early(5);
    puts("");
    for (int n = 0; n < 2; n++) if (n && make(40).id) printf("yes ");
    Noisy *many = new Noisy[computed - 23];
    many[1].id = 50;
    delete[] many;
    { Noisy listed[3] = {60, Noisy(61)}; }
    once();
    printf("%d\n", once());
}
