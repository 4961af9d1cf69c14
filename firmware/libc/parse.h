/* What the readers of integers and of floating-point numbers share. */
#ifndef PARSE_H
#define PARSE_H

/* The value of a digit in bases up to 36, or 36 for any other character. */
int __digit_value(char c);

/* Steps over white space and a sign, and returns whether that was a minus. */
int __read_sign(const char **text);

#endif
