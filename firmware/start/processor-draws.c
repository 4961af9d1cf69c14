/* Linked into a program on a machine with a display processor, which needs no help. */
void display_serve(void) {}
