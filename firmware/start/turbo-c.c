/* Linked into a program that was written for Turbo C. */
int __is_window = 0;
