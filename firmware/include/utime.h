/* Flyback lacks Turbo C's call to set a file's date. Programs often include this and use nothing of it. */
