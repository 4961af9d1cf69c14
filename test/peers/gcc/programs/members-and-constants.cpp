// Pointers to members, typeid, named members in braces, inherited constructors and constexpr functions.
#include <cstdio>
#include <string>
#include <typeinfo>

struct Padding { int unused = 0; };
struct Game {
    int score = 1, lives = 3;
    void add(int points) { score += points; }
    void lose(int count) { lives -= count; }
    virtual std::string title(std::string prefix) const { return prefix + "game"; }
    static Game saved[2];
};
Game Game::saved[2];
struct Snake : Padding, Game {
    std::string title(std::string prefix) const override { return prefix + "snake"; }
};

struct Range {
    int length;
    Range() : Range(1) {}
    Range(int length) : length(length) {}
    template <class I> Range(I first, I last) : length(last - first) {}
};
struct Named : Range { using Range::Range; std::string name = "named"; };
struct Twice : Named { using Named::Named; Twice(int length) : Named(2 * length) {} int doubled = 2 * length; };

struct Options { int width; std::string title = "untitled"; int height = 480; };
const std::string &GREETING = "hello";

constexpr int factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }
constexpr int bitsFor(unsigned n) { int bits = 0; for (;; bits++) { if (n == 0) break; n >>= 1; } return bits; }
template <class T> constexpr T larger(T a, T b) { return a < b ? b : a; }
constexpr int CELLS = factorial(4) + (int)larger(1.5, 2.5);
int board[CELLS][bitsFor(255)];

int main()
{
    Snake snake;
    Game *game = &snake;
    void (Game::*actions[])(int) = {&Game::add, &Game::lose};
    for (auto action : actions)
        (game->*action)(2);
    int Game::*counter = &Game::lives;
    snake.*counter += 10;
    auto title = &Game::title;
    printf("%d %d %d %s\n", game->score, game->*counter, actions[1] == &Game::lose, (snake.*title)("a ").c_str());
    printf("%d %d %s %s\n", typeid(*game) == typeid(Snake), typeid(Game::saved[1]) != typeid(Game), typeid(*game).name(), typeid(1.5).name());

    int three[3];
    Twice fromRange(three, three + 3), fromNumber(4);
    Named plain;
    printf("%d %d %d %s\n", fromRange.doubled, fromNumber.doubled, plain.length, fromRange.name.c_str());

    Options options{.width = 640, .height = 350};
    printf("%d %s %d %s\n", options.width, options.title.c_str(), options.height, GREETING.c_str());
    switch (game->score * 2) {
    case factorial(3): printf("%d %d\n", (int)(sizeof board / sizeof(int)), factorial(game->score));
    }
}
