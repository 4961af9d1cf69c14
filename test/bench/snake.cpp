// A snake game with a table of scores, at a steady frame rate.
#include <algorithm>
#include <chrono>
#include <deque>
#include <fstream>
#include <graphics.h>
#include <iostream>
#include <map>
#include <string>
#include <thread>
#include <vector>
using namespace std;

const int CELL = 16, COLUMNS = 40, ROWS = 28;
const char *SCORE_FILE = "scores.txt";

struct Cell {
    int x, y;
    bool operator==(const Cell &other) const { return x == other.x && y == other.y; }
};

void fillCell(Cell cell, int colour)
{
    setfillstyle(SOLID_FILL, colour);
    bar(cell.x * CELL + 1, cell.y * CELL + 1, (cell.x + 1) * CELL - 2, (cell.y + 1) * CELL - 2);
}

class Scores {
    map<string, int> best;

public:
    void load()
    {
        ifstream file(SCORE_FILE);
        string name;
        int points;
        while (file >> name >> points)
            best[name] = points;
    }

    void save() const
    {
        ofstream file(SCORE_FILE);
        if (!file) {
            cerr << "Cannot write " << SCORE_FILE << endl;
            return;
        }
        for (const auto &entry : best)
            file << entry.first << ' ' << entry.second << '\n';
    }

    bool record(const string &name, int points)
    {
        auto found = best.find(name);
        if (found != best.end() && found->second >= points)
            return false;
        best[name] = points;
        return true;
    }

    void show() const
    {
        vector<pair<string, int>> rows(best.begin(), best.end());
        sort(rows.begin(), rows.end(), [](const pair<string, int> &a, const pair<string, int> &b) {
            return a.second > b.second;
        });
        setcolor(YELLOW);
        outtextxy(240, 100, "Best scores");
        setcolor(WHITE);
        for (size_t i = 0; i < rows.size() && i < 10; i++) {
            string text = to_string(i + 1) + ". " + rows[i].first + "  " + to_string(rows[i].second);
            outtextxy(240, 130 + 20 * i, (char *)text.c_str());
        }
    }
};

class Snake {
    vector<Cell> body;
    Cell heading;
    int growth;

public:
    Snake() : heading{1, 0}, growth(3) { body.push_back({COLUMNS / 2, ROWS / 2}); }

    Cell head() const { return body.back(); }

    bool covers(Cell cell) const { return find(body.begin(), body.end(), cell) != body.end(); }

    void grow() { growth += 2; }

    void turn(int dx, int dy)
    {
        if (dx != -heading.x || dy != -heading.y)
            heading = {dx, dy};
    }

    bool step()
    {
        Cell ahead = {head().x + heading.x, head().y + heading.y};
        if (ahead.x < 1 || ahead.x >= COLUMNS - 1 || ahead.y < 1 || ahead.y >= ROWS - 1)
            return false;
        if (covers(ahead))
            return false;
        fillCell(head(), GREEN);
        body.push_back(ahead);
        fillCell(ahead, LIGHTGREEN);
        if (growth > 0) {
            growth--;
        } else {
            fillCell(body.front(), BLACK);
            body.erase(body.begin());
        }
        return true;
    }
};

void drawWalls()
{
    for (int x = 0; x < COLUMNS; x++) {
        fillCell({x, 0}, BROWN);
        fillCell({x, ROWS - 1}, BROWN);
    }
    for (int y = 0; y < ROWS; y++) {
        fillCell({0, y}, BROWN);
        fillCell({COLUMNS - 1, y}, BROWN);
    }
}

Cell placeFood(const Snake &snake)
{
    Cell food;
    do {
        food.x = 1 + rand() % (COLUMNS - 2);
        food.y = 1 + rand() % (ROWS - 2);
    } while (snake.covers(food));
    fillCell(food, LIGHTRED);
    return food;
}

void drawStatus(int points, long long seconds)
{
    char text[40];
    sprintf(text, "Score %d   Time %lld s ", points, seconds);
    setcolor(WHITE);
    outtextxy(8, ROWS * CELL + 8, text);
}

bool steer(Snake &snake)
{
    while (kbhit()) {
        switch (getch()) {
        case 27: return false;
        case 72: snake.turn(0, -1); break;
        case 75: snake.turn(-1, 0); break;
        case 77: snake.turn(1, 0); break;
        case 80: snake.turn(0, 1); break;
        }
    }
    return true;
}

int play()
{
    Snake snake;
    drawWalls();
    Cell food = placeFood(snake);
    int points = 0;
    auto start = chrono::steady_clock::now();
    while (steer(snake) && snake.step()) {
        if (snake.head() == food) {
            points += 10;
            snake.grow();
            food = placeFood(snake);
        }
        auto played = chrono::steady_clock::now() - start;
        drawStatus(points, chrono::duration_cast<chrono::seconds>(played).count());
        this_thread::sleep_for(chrono::milliseconds(max(40, 120 - points)));
    }
    return points;
}

int main()
{
    string name;
    cout << "Your name: ";
    cin >> name;
    Scores scores;
    scores.load();

    initwindow(COLUMNS * CELL, (ROWS + 2) * CELL, "Snake");
    int points = play();
    if (scores.record(name, points))
        cout << "A new record: " << points << endl;
    scores.save();

    cleardevice();
    scores.show();
    getch();
    closegraph();
}
