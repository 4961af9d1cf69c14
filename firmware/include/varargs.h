/* Flyback lacks Turbo C's older way to take variable arguments. Programs often include this and use nothing of it. */
