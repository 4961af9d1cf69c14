// Threads whose results are fixed by locks and joins, however they are scheduled.
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <functional>
#include <iostream>
#include <mutex>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>
using namespace std;

mutex guard;

void pause_ms(int milliseconds) { this_thread::sleep_for(chrono::milliseconds(milliseconds)); }

void add_slowly(int &sum, int step)
{
    for (int i = 0; i < 5; i++) {
        lock_guard<mutex> held(guard);
        int before = sum;
        pause_ms(1);
        sum = before + step;
    }
}

void fail_slowly(string name, int &caught)
{
    try {
        try {
            pause_ms(2);
            throw runtime_error(name);
        } catch (...) {
            pause_ms(2);
            throw;
        }
    } catch (const exception &error) {
        caught = error.what() == name;
    }
}

struct Counter {
    int count = 0;
    void add(int step) { count += step; }
};

int main()
{
    int sum = 0;
    vector<thread> adders;
    for (int step = 1; step <= 4; step++)
        adders.push_back(thread(add_slowly, ref(sum), step));
    for (auto &adder : adders)
        adder.join();
    cout << sum << " " << adders[0].joinable() << "\n";

    int first = 0, second = 0;
    thread one(fail_slowly, "one", ref(first)), two(fail_slowly, "two", ref(second));
    one.join();
    two.join();
    cout << first << second << "\n";

    Counter counter;
    thread(&Counter::add, &counter, 7).join();
    cout << counter.count << "\n";

    atomic<bool> is_done(false);
    condition_variable changed;
    string message;
    thread reader([&] {
        unique_lock<mutex> held(guard);
        changed.wait(held, [&] { return !message.empty(); });
        cout << message << "\n";
        is_done = true;
    });
    pause_ms(5);
    {
        lock_guard<mutex> held(guard);
        message = "hello";
    }
    changed.notify_one();
    while (!is_done)
        continue;
    reader.join();
}
