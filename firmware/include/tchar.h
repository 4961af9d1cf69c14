/* Windows' names for text that may be narrow or wide. Here it is narrow. */
#ifndef _TCHAR_H
#define _TCHAR_H

typedef char TCHAR, _TCHAR;

#ifndef TEXT
#define TEXT(text) text
#endif
#define _T(text) text
#define _TEXT(text) text

#define _tprintf printf
#define _stprintf sprintf
#define _stprintf_s sprintf_s
#define _tscanf scanf
#define _tfopen fopen
#define _tcslen strlen
#define _tcscpy strcpy
#define _tcscpy_s strcpy_s
#define _tcscat strcat
#define _tcscmp strcmp
#define _ttoi atoi
#define _itot itoa

#endif
