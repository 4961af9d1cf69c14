/* Visual Studio makes a header of this name for each project, and few who share a program include it. */
#include <stdio.h>
#include <tchar.h>
