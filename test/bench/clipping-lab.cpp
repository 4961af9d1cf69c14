// A lab exercise of the heavier kind, for timing the compiler: transforms, clipping and scan-line fill.
#include <bits/stdc++.h>
#include <graphics.h>
using namespace std;

const int INSIDE = 0, LEFT = 1, RIGHT = 2, BELOW = 4, ABOVE = 8;

struct Point {
    float x, y;
    Point(float x = 0, float y = 0) : x(x), y(y) {}
};

class Matrix {
    float m[3][3];

public:
    Matrix()
    {
        for (int i = 0; i < 3; i++)
            for (int j = 0; j < 3; j++)
                m[i][j] = i == j;
    }
    static Matrix translation(float dx, float dy)
    {
        Matrix t;
        t.m[0][2] = dx;
        t.m[1][2] = dy;
        return t;
    }
    static Matrix rotation(float degrees)
    {
        Matrix r;
        float angle = degrees * M_PI / 180;
        r.m[0][0] = r.m[1][1] = cos(angle);
        r.m[1][0] = sin(angle);
        r.m[0][1] = -sin(angle);
        return r;
    }
    Matrix operator*(const Matrix &other) const
    {
        Matrix product;
        for (int i = 0; i < 3; i++)
            for (int j = 0; j < 3; j++) {
                product.m[i][j] = 0;
                for (int k = 0; k < 3; k++)
                    product.m[i][j] += m[i][k] * other.m[k][j];
            }
        return product;
    }
    Point apply(Point p) const
    {
        return Point(m[0][0] * p.x + m[0][1] * p.y + m[0][2], m[1][0] * p.x + m[1][1] * p.y + m[1][2]);
    }
};

void dda(Point from, Point to, int colour = WHITE)
{
    float dx = to.x - from.x, dy = to.y - from.y;
    int steps = max(abs(dx), abs(dy));
    for (int i = 0; i <= steps; i++) {
        putpixel(round(from.x), round(from.y), colour);
        from.x += dx / steps;
        from.y += dy / steps;
    }
}

class Window {
    float left, top, right, bottom;

    int code(Point p) const
    {
        int bits = INSIDE;
        if (p.x < left)
            bits |= LEFT;
        else if (p.x > right)
            bits |= RIGHT;
        if (p.y < top)
            bits |= ABOVE;
        else if (p.y > bottom)
            bits |= BELOW;
        return bits;
    }

public:
    void read()
    {
        cout << "Window (left top right bottom): ";
        cin >> left >> top >> right >> bottom;
        if (left > right)
            swap(left, right);
    }
    void draw() const { rectangle(left, top, right, bottom); }
    bool clip(Point &a, Point &b) const;
};

bool Window::clip(Point &a, Point &b) const
{
    while (true) {
        int first = code(a), second = code(b);
        if (!(first | second))
            return true;
        if (first & second)
            return false;
        Point &out = first ? a : b;
        int side = first ? first : second;
        float slope = (b.y - a.y) / (b.x - a.x);
        if (side & (LEFT | RIGHT)) {
            float x = side & LEFT ? left : right;
            out = Point(x, a.y + slope * (x - a.x));
        } else {
            float y = side & ABOVE ? top : bottom;
            out = Point(a.x + (y - a.y) / slope, y);
        }
    }
}

class Polygon {
    vector<Point> corners;

public:
    void read()
    {
        int n;
        cout << "Number of corners: ";
        cin >> n;
        for (int i = 0; i < n; i++) {
            Point p;
            cout << "Corner " << i + 1 << ": ";
            cin >> p.x >> p.y;
            corners.push_back(p);
        }
    }
    void transform(const Matrix &m)
    {
        for (auto &p : corners)
            p = m.apply(p);
    }
    void outline(const Window &window) const
    {
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners[i], b = corners[(i + 1) % corners.size()];
            if (window.clip(a, b))
                dda(a, b, YELLOW);
        }
    }
    void fill() const
    {
        for (int y = 0; y <= getmaxy(); y++) {
            vector<float> crossings;
            for (int i = 0; i < corners.size(); i++) {
                Point a = corners[i], b = corners[(i + 1) % corners.size()];
                if ((a.y <= y) != (b.y <= y))
                    crossings.push_back(a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y));
            }
            sort(crossings.begin(), crossings.end());
            for (int i = 0; i + 1 < crossings.size(); i += 2)
                line(crossings[i], y, crossings[i + 1], y);
        }
    }
};

int main()
{
    int gd = DETECT, gm;
    Window window;
    Polygon shape;
    window.read();
    shape.read();
    initgraph(&gd, &gm, (char *)"");

    int choice;
    do {
        cleardevice();
        window.draw();
        shape.outline(window);
        cout << "1 move, 2 turn, 3 fill, 0 stop" << endl;
        cin >> choice;
        float a, b;
        switch (choice) {
        case 1:
            cin >> a >> b;
            shape.transform(Matrix::translation(a, b));
            break;
        case 2:
            cin >> a;
            shape.transform(Matrix::translation(320, 240) * Matrix::rotation(a) * Matrix::translation(-320, -240));
            cout << "Turned by " << a << " degrees" << endl;
            break;
        case 3:
            setcolor(GREEN);
            shape.fill();
            getch();
            break;
        }
    } while (choice != 0);

    getch();
    closegraph();
    return 0;
}
