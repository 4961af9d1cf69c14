/* The state that a program starts in, and the error code. */
#include "bgi.h"

#define DEFAULTS { \
    .color = WHITE, \
    .text_color = NO_COLOR, \
    .line = {SOLID_LINE, 0, NORM_WIDTH}, \
    .fill = {SOLID_FILL, WHITE}, \
    .user_pattern = {0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff}, \
    .text = {DEFAULT_FONT, HORIZ_DIR, 1, LEFT_TEXT, TOP_TEXT}, \
    .user_scale = {1, 1}, \
    .aspect = {10000, 10000}, \
}

struct settings __bgi = DEFAULTS;
int __bgi_error;

void graphdefaults(void)
{
    if (__bgi.has_viewport)
        display_append(DF_NOCLIP, 0, NULL);
    __bgi = (struct settings)DEFAULTS;
    __reset_colors();
}

int graphresult(void)
{
    int code = __bgi_error;
    __bgi_error = grOk;
    return code;
}

char *grapherrormsg(int code)
{
    switch (code) {
    case grOk:               return "No error";
    case grNoInitGraph:      return "Graphics have not been started";
    case grNotDetected:      return "No graphics hardware was found";
    case grFileNotFound:     return "The driver file was not found";
    case grInvalidDriver:    return "The driver file is not valid";
    case grNoLoadMem:        return "No memory for the driver";
    case grNoScanMem:        return "No memory for the polygon";
    case grNoFloodMem:       return "No memory for the flood fill";
    case grFontNotFound:     return "The font file was not found";
    case grNoFontMem:        return "No memory for the font";
    case grInvalidMode:      return "The driver has no such mode";
    case grError:            return "Graphics error";
    case grIOerror:          return "Graphics input or output error";
    case grInvalidFont:      return "The font file is not valid";
    case grInvalidFontNum:   return "There is no such font";
    case grInvalidDeviceNum: return "There is no such driver";
    case grInvalidVersion:   return "The file has the wrong version";
    default:                 return "Unknown graphics error";
    }
}

/* Fills need no buffer of the program's, so the size is only remembered. */
unsigned setgraphbufsize(unsigned size)
{
    static unsigned present = 4096;
    unsigned before = present;
    present = size;
    return before;
}
