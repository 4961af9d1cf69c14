// Virtual bases: one copy of each, made first and by the whole object, and overridden along any line.
#include <iostream>
#include <string>
#include <vector>
using namespace std;

struct Piece {
    string name;
    int file;
    Piece() : name("nameless"), file(0) { cout << "Piece() "; }
    Piece(const string &name, int file) : name(name), file(file) { cout << "Piece(" << name << ") "; }
    Piece(const Piece &other) : name(other.name + "'"), file(other.file) { cout << "Piece(copy) "; }
    virtual ~Piece() { cout << "~Piece(" << name << ") "; }
    virtual bool reaches(int dx, int dy) const = 0;
    virtual bool castles() const { return false; }
    virtual int colours() const { return 2; }
    virtual int place() const { return file; }
    const char *kind() const { return "piece"; }
};

struct Bishop : virtual Piece {
    char shade = 'd';
    Bishop() : Piece("bishop", 3) { cout << "Bishop "; }
    ~Bishop() { cout << "~Bishop "; }
    bool reaches(int dx, int dy) const override { return dx == dy; }
    int colours() const override { return shade == 'd'; }
    virtual int diagonals() const { return 2 * file; }
};

struct Rook : virtual Piece {
    int moves = 0;
    Rook() : Piece("rook", 1) { cout << "Rook "; }
    ~Rook() { cout << "~Rook "; }
    bool reaches(int dx, int dy) const override { return !dx || !dy; }
    bool castles() const override { return moves == 0 && file == 4; }
    virtual void slide(int by) { file += by, moves++; }
    const char *kind() const { return "rook"; }
};

struct Queen : virtual Bishop, virtual Rook {
    Queen(int file) : Piece("queen", file) { cout << "Queen "; }
    Queen() : Queen(4) {}
    ~Queen() { cout << "~Queen "; }
    bool reaches(int dx, int dy) const override { return Bishop::reaches(dx, dy) || Rook::reaches(dx, dy); }
};

struct King : virtual Queen {
    bool reaches(int dx, int dy) const override { return dx < 2 && dy < 2 && Queen::reaches(dx, dy); }
};

void show(const Piece &piece)
{
    cout << "\n" << piece.name << piece.place() << piece.reaches(2, 2) << piece.reaches(0, 1) << piece.reaches(1, 2)
         << piece.castles() << piece.colours() << "\n";
}

// No virtual functions, and no constructors.
struct Count { char n; };
struct Up : virtual Count { void up() { n += 10; } };
struct Down : virtual Count { double unused; void down() { n--; } };
struct Both : Up, Down {};
struct Holder { int before; Both inner[2]; };

Down sliced(Down down) { down.down(); return down; }
Both global;

int main()
{
    {
        Queen queen;
        show(queen);
        Rook &rook = queen;
        rook.slide(2);
        show(rook);
        cout << queen.diagonals() << queen.kind() << rook.place() << ((Piece *)&rook == (Piece *)(Bishop *)&queen) << "\n";
        Queen twin = queen;
        show((Rook &)twin);
        Rook lone = queen;
        show(lone);
        twin.slide(1);
        queen = twin;
        show(queen);
    }
    cout << "\n";
    vector<Piece *> board = {new Rook, new Bishop, new Queen(7), new King};
    for (Piece *piece : board) {
        show(*piece);
        Rook *rook = dynamic_cast<Rook *>(piece);
        if (rook)
            rook->slide(1);
        cout << piece->file << !!dynamic_cast<Bishop *>(piece) << !!dynamic_cast<Queen *>(rook) << " ";
        delete piece;
    }
    Rook *none = 0;
    Piece *still_none = none;
    cout << "\n" << !still_none << "\n";

    Holder holder;
    for (Both &both : holder.inner)
        both.n = 5, both.up(), both.down();
    Holder other = holder;
    other.inner[1].down();
    global.up(), global.down();
    cout << +holder.inner[1].n << " " << +other.inner[1].n << " " << +sliced(other.inner[1]).n << " " << +global.n << "\n";
    try {
        throw other.inner[0];
    } catch (Count &count) {
        cout << +count.n << "\n";
    }
}
