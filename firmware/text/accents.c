/* Accented letters, each made of a plain one and a mark or two. */
#include <stddef.h>

#include "glyphs.h"

static const struct mark marks[] = {
    {'`', 0x300, ABOVE, {"..#....", "...#..."}, "2550"},                  /* grave */
    {'\'', 0x301, ABOVE, {"....#..", "...#..."}, "3065"},                 /* acute */
    {'^', 0x302, ABOVE, {"...#...", "..#.#.."}, "004480"},                /* circumflex */
    {'~', 0x303, ABOVE, {"..##.#.", ".#.##.."}, "012333516183"},          /* tilde */
    {'-', 0x304, ABOVE, {".#####.", "......."}, "0282"},                  /* macron */
    {'u', 0x306, ABOVE, {".#...#.", "..###.."}, "0421406184"},            /* breve */
    {'.', 0x307, ABOVE, {"...#...", "......."}, "4151524241"},            /* dot */
    {':', 0x308, ABOVE, {"..#.#..", "......."}, "1121221211 6171726261"}, /* diaeresis */
    {'?', 0x309, ABOVE, {"..###..", "....#.."}, "2445644240"},            /* hook */
    {'o', 0x30a, ABOVE, {"..###..", "..#.#.."}, "30506254342230"},        /* ring */
    {'=', 0x30b, ABOVE, {"...#..#", "..#..#."}, "1044 5084"},             /* double acute */
    {'v', 0x30c, ABOVE, {"..#.#..", "...#..."}, "044084"},                /* caron */
    {'_', 0, ABOVE, {".......", "......."}, ""},                          /* takes the dot off i */
    {')', 0x315, BESIDE, {"......#", "......#"}, "7561"},                 /* a tall letter's caron */
    {'+', 0x31b, BESIDE, {"......#", ".....##"}, "417376"},               /* horn */
    {'!', 0x323, BELOW, {"...#...", "......."}, "4151524241"},            /* dot */
    {'j', 0x326, BELOW, {"..#....", "......."}, "5330"},                  /* comma */
    {',', 0x327, BELOW, {"..##...", "......."}, "4644625020"},            /* cedilla */
    {';', 0x328, BELOW, {".....##", "......."}, "86627090"},              /* ogonek */
};

#define RECIPE_PITCH 4

/* For each character from `first` to `last`: a letter and the names of its marks, or a blank. */
static const struct recipes {
    int first, last;
    const char *spelling;
} recipes[] = {
    {L'À', L'Ï', "A`  A'  A^  A~  A:  Ao      C,  E`  E'  E^  E:  I`  I'  I^  I: "},
    {L'Ð', L'ß', "    N~  O`  O'  O^  O~  O:          U`  U'  U^  U:  Y'         "},
    {L'à', L'ï', "a`  a'  a^  a~  a:  ao      c,  e`  e'  e^  e:  i`  i'  i^  i: "},
    {L'ð', L'ÿ', "    n~  o`  o'  o^  o~  o:          u`  u'  u^  u:  y'      y: "},
    {L'Ā', L'ď', "A-  a-  Au  au  A;  a;  C'  c'  C^  c^  C.  c.  Cv  cv  Dv  d) "},
    {L'Đ', L'ğ', "        E-  e-  Eu  eu  E.  e.  E;  e;  Ev  ev  G^  g^  Gu  gu "},
    {L'Ġ', L'į', "G.  g.  G,  g'  H^  h^          I~  i~  I-  i-  Iu  iu  I;  i; "},
    {L'İ', L'Ŀ', "I.  i_          J^  j^  K,  k,      L'  l'  L,  l,  L)  l)     "},
    {L'ŀ', L'ŏ', "            N'  n'  N,  n,  Nv  nv              O-  o-  Ou  ou "},
    {L'Ő', L'ş', "O=  o=          R'  r'  R,  r,  Rv  rv  S'  s'  S^  s^  S,  s, "},
    {L'Š', L'ů', "Sv  sv  T,  t,  Tv  t)          U~  u~  U-  u-  Uu  uu  Uo  uo "},
    {L'Ű', L'ſ', "U=  u=  U;  u;  W^  w^  Y^  y^  Y:  Z'  z'  Z.  z.  Zv  zv     "},
    {L'Ơ', L'ơ', "O+  o+ "},
    {L'Ư', L'ư', "U+  u+ "},
    {L'Ǎ', L'ǔ', "Av  av  Iv  iv  Ov  ov  Uv  uv "},
    {L'Ș', L'ț', "Sj  sj  Tj  tj "},
    {L'Ạ', L'ắ', "A!  a!  A?  a?  A^' a^' A^` a^` A^? a^? A^~ a^~ A!^ a!^ Au' au'"},
    {L'Ằ', L'ế', "Au` au` Au? au? Au~ au~ A!u a!u E!  e!  E?  e?  E~  e~  E^' e^'"},
    {L'Ề', L'ỏ', "E^` e^` E^? e^? E^~ e^~ E!^ e!^ I?  i?  I!  i!  O!  o!  O?  o? "},
    {L'Ố', L'ở', "O^' o^' O^` o^` O^? o^? O^~ o^~ O!^ o!^ O+' o+' O+` o+` O+? o+?"},
    {L'Ỡ', L'ữ', "O+~ o+~ O+! o+! U!  u!  U?  u?  U+' u+' U+` u+` U+? u+? U+~ u+~"},
    {L'Ự', L'ỹ', "U+! u+! Y`  y`  Y!  y!  Y?  y?  Y~  y~ "},
    {L'¨', L'¯', " :                           - "},
    {L'´', L'¸', " '               , "},
    {L'ˆ', L'ˇ', " ^   v "},
    {L'˘', L'˝', " u   .   o   ;   ~   = "},
};

/* Pairs of a character and another that looks the same. */
static const wchar_t look_alikes[] = L"\u00a0 \u00ad-‐-‑-–-—-−-‘'’'′'‚,„,“\"”\"″\"‹<›>‗_"
                                     L"ÐĐμµ∆Δ∑Σ\u2126Ω∙•▶►◀◄❤♥✔✓";

static const struct mark *mark_named(char name)
{
    for (const struct mark *mark = marks; mark < marks + COUNT_OF(marks); mark++)
        if (mark->name == name)
            return mark;
    return NULL;
}

const struct mark *combining_mark(int code)
{
    for (const struct mark *mark = marks; mark < marks + COUNT_OF(marks); mark++)
        if (mark->code == code)
            return mark;
    return NULL;
}

struct character take_apart(int code)
{
    for (const struct recipes *row = recipes; row < recipes + COUNT_OF(recipes); row++) {
        if (code < row->first || code > row->last)
            continue;
        const char *recipe = row->spelling + RECIPE_PITCH * (code - row->first);
        if (recipe[1] != ' ')
            return (struct character){recipe[0], {mark_named(recipe[1]), mark_named(recipe[2])}};
    }
    for (const wchar_t *pair = look_alikes; *pair; pair += 2)
        if (pair[0] == code)
            return (struct character){pair[1]};
    return (struct character){code};
}
