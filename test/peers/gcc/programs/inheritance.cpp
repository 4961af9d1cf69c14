// Several bases, casts between them, and dynamic_cast.
#include <cstdio>

struct Named {
    const char *name;
    Named(const char *name) : name(name) { printf("Named "); }
};
struct Drawn {
    int colour = 4;
    virtual void draw() const = 0;
    virtual ~Drawn() { printf("~Drawn "); }
};
struct Moving {
    int speed;
    Moving(int speed) : speed(speed) { printf("Moving "); }
    virtual int step(int times) { return speed * times; }
    virtual Named label(Named other) { return other; }
    void tune(int by) { speed += by; }
    virtual ~Moving() { printf("~Moving "); }
};

class Ball : public Named, public Drawn, public Moving {
    int radius;

public:
    Ball(int radius) : Moving(2), Named("ball"), radius(radius) { printf("Ball\n"); }
    void draw() const override { printf("%s %d %d %d\n", name, colour, speed, radius); }
    int step(int times) override { return Moving::step(times) + radius; }
    using Moving::tune;
    void tune(const char *text) { name = text; }
    ~Ball() { printf("~Ball "); }
};

struct Comet final : Ball {
    Comet() : Ball(9) {}
    Named label(Named) final { return *this; }
};
struct Wall : Drawn { void draw() const { puts("wall"); } };

int main()
{
    Ball ball(5);
    Drawn &drawn = ball;
    Moving *moving = &ball, *none = (Ball *)0;
    ball.tune(1);
    ball.tune("orb");
    drawn.draw();
    printf("%d %d %d %d\n", moving->step(10), moving == &ball, none == 0, static_cast<Ball *>(moving) == &ball);
    static_cast<Ball &>(*moving).draw();
    Ball copy = ball;
    copy.speed = 7;
    ball = copy;
    printf("%d\n", moving->step(1));

    Drawn *all[] = {new Wall, new Comet, 0};
    for (Drawn *one : all) {
        printf("%d %d %d ", !!dynamic_cast<Ball *>(one), !!dynamic_cast<Wall *>(one), !!dynamic_cast<const Comet *>(one));
        if (auto *mover = dynamic_cast<Moving *>(one)) {
            printf("%s %d ", mover->label("other").name, dynamic_cast<Ball &>(*one).step(1));
            delete mover;
        } else
            delete one;
        puts("");
    }
}
