/* Linked into a program that was written for WinBGIm. */
int __is_window = 1;
