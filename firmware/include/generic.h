/* Flyback lacks Turbo C's macros for generic classes. Programs often include this and use nothing of it. */
