/* Turbo C keeps its drivers and fonts in files, which a program can link in or add to. Here they are
   all built in, so these calls have only to give the answers that such a program checks. */
#include <string.h>

#include "bgi.h"

/* Each stands for a file that is linked in. Only its address counts. */
#define LINKED_FILE(name) \
    void name(void) {} \
    int name##_far[1];

LINKED_FILE(CGA_driver)
LINKED_FILE(EGAVGA_driver)
LINKED_FILE(IBM8514_driver)
LINKED_FILE(Herc_driver)
LINKED_FILE(ATT_driver)
LINKED_FILE(PC3270_driver)
LINKED_FILE(triplex_font)
LINKED_FILE(small_font)
LINKED_FILE(sansserif_font)
LINKED_FILE(gothic_font)
LINKED_FILE(script_font)
LINKED_FILE(simplex_font)
LINKED_FILE(triplex_scr_font)
LINKED_FILE(complex_font)
LINKED_FILE(euro_font)
LINKED_FILE(bold_font)

static const struct { const char *file; void (*near_copy)(void); const void *far_copy; } fonts[] = {
    [TRIPLEX_FONT] = {"TRIP", triplex_font, triplex_font_far},
    [SMALL_FONT] = {"LITT", small_font, small_font_far},
    [SANS_SERIF_FONT] = {"SANS", sansserif_font, sansserif_font_far},
    [GOTHIC_FONT] = {"GOTH", gothic_font, gothic_font_far},
    [SCRIPT_FONT] = {"SCRI", script_font, script_font_far},
    [SIMPLEX_FONT] = {"SIMP", simplex_font, simplex_font_far},
    [TRIPLEX_SCR_FONT] = {"TSCR", triplex_scr_font, triplex_scr_font_far},
    [COMPLEX_FONT] = {"LCOM", complex_font, complex_font_far},
    [EUROPEAN_FONT] = {"EURO", euro_font, euro_font_far},
    [BOLD_FONT] = {"BOLD", bold_font, bold_font_far},
};

int registerbgidriver(void (*driver)(void)) { return grOk; }
int registerfarbgidriver(const void *driver) { return grOk; }

int registerfarbgifont(const void *linked)
{
    for (int font = TRIPLEX_FONT; font <= BOLD_FONT; font++)
        if (linked == fonts[font].far_copy || linked == (void *)fonts[font].near_copy)
            return font;
    return grInvalidFont;
}

int registerbgifont(void (*linked)(void)) { return registerfarbgifont((void *)linked); }

int installuserfont(const char *path)
{
    const char *name = path + strlen(path);
    while (name > path && !strchr("/\\:", name[-1]))
        name--;
    for (int font = TRIPLEX_FONT; font <= BOLD_FONT; font++)
        if (strcspn(name, ".") == 4 && strnicmp(name, fonts[font].file, 4) == 0)
            return font;
    SYSTEM_WARN = (unsigned)"installuserfont cannot load a font of the program's own, so "
                            "SIMPLEX_FONT stands in for it";
    return SIMPLEX_FONT;
}

int installuserdriver(const char *name, int (*detect)(void))
{
    SYSTEM_WARN = (unsigned)"installuserdriver cannot load a driver, so the screen keeps its present "
                            "size and sixteen colours; --mode chooses another size";
    return DETECT;
}
