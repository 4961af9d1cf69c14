/* Flyback lacks Turbo C's file locks. Programs often include this and use nothing of it. */
