/* Classes of wide characters, of which only ASCII's have any. */
#ifndef _WCTYPE_H
#define _WCTYPE_H

#include <ctype.h>
#include <wchar.h>

#define iswalnum isalnum
#define iswalpha isalpha
#define iswblank isblank
#define iswcntrl iscntrl
#define iswdigit isdigit
#define iswgraph isgraph
#define iswlower islower
#define iswprint isprint
#define iswpunct ispunct
#define iswspace isspace
#define iswupper isupper
#define iswxdigit isxdigit
#define towlower tolower
#define towupper toupper

#endif
