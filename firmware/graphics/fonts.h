/* The stroked font in use, as fonts.c sizes it and stroked-text.c draws it. */
#ifndef FONTS_H
#define FONTS_H

/* A line of text, in the units of Hershey's fonts. */
#define ASCENT 25
#define LINE_HEIGHT 33
#define WIDEST 23

struct sized_font {
    const char *const *glyphs;
    double wide, tall; /* pixels to a unit */
    int pitch;         /* every character's width in pixels, or 0 if each has its own */
    double height;     /* of a line, in pixels */
    double ascent;     /* from the top of the line to the baseline */
};

struct sized_font __present_font(void);
extern const char *const *const __plainest_glyphs;

#endif
