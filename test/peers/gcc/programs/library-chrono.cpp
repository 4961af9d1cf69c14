#include <bits/stdc++.h>
using namespace std;

using namespace std::chrono;

int main()
{
    milliseconds frame(16), total = seconds(2) + frame;
    duration<double> fraction = total;
    duration<float, milli> fine = microseconds(1500);
    duration<int, ratio<1, 60>> ticks(90);
    total += 1s;
    cout << total.count() << ' ' << fraction.count() << ' ' << fine.count() << ' ' << duration_cast<seconds>(total).count() << ' '
         << duration_cast<milliseconds>(ticks).count() << ' ' << (ticks + 1ms).count() << ' ' << (2 * frame - 5ms).count() << ' '
         << total / frame << ' ' << (total % 1s).count() << ' ' << (frame / 2.5).count() << ' ' << (1.5s).count() << ' '
         << duration_cast<minutes>(2h + 90s).count() << (frame < 1s) << (60s == 1min) << (fine >= 2ms) << '\n';

    std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
    time_point<system_clock> wall = high_resolution_clock::now();
    cout << (steady_clock::now() >= start) << (start + frame > start) << duration_cast<microseconds>(start + frame - start).count()
         << (system_clock::now() - wall < 1h) << (system_clock::to_time_t(wall) - time(0) <= 1)
         << time_point_cast<seconds>(system_clock::from_time_t(77)).time_since_epoch().count() << '\n';
}
