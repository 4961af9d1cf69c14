/* Flyback lacks Turbo C's decimal numbers. Programs often include this and use nothing of it. */
