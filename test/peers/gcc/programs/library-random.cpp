#include <bits/stdc++.h>
using namespace std;

template <class Engine> void exercise(Engine engine)
{
    uniform_int_distribution<> die(1, 6), wide(-2000000000, 2000000000);
    uniform_int_distribution<long long> huge(0, 1LL << 40);
    uniform_real_distribution<double> angle(0, 6.28);
    uniform_real_distribution<float> unit;
    normal_distribution<double> height(170, 10);
    bernoulli_distribution coin(0.3);
    for (int i = 0; i < 4; i++)
        cout << die(engine) << ' ' << wide(engine) << ' ' << huge(engine) << ' ' << angle(engine) << ' ' << unit(engine) << ' '
             << height(engine) << ' ' << coin(engine) << ' ' << exponential_distribution<>(2)(engine) << '\n';
    for (string cards : {"", "a", "abcdefgh", "abcdefghi"}) {
        shuffle(cards.begin(), cards.end(), engine);
        cout << cards << ' ';
    }
    discrete_distribution<> loaded{1, 0, 5, 2};
    for (int i = 0; i < 8; i++) cout << loaded(engine);
    seed_seq seeds{1, 2, 3};
    cout << Engine(seeds)() << ' ';
    engine.seed();
    engine.discard(9999);
    cout << engine() << '\n';
}

int main()
{
    exercise(mt19937(42));
    exercise(mt19937_64(42));
    exercise(default_random_engine(42));
    exercise(minstd_rand());
    random_device device;
    mt19937 seeded(device());
    cout << (device() != device()) << (uniform_int_distribution<int>(3, 3)(seeded)) << '\n';
}
