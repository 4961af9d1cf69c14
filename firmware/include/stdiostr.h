/* Flyback lacks Turbo C's streams over FILE. Programs often include this and use nothing of it. */
