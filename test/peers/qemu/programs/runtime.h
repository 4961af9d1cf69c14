/* All that the programs here have in place of a C library. They run unchanged under qemu-riscv32. */
void print_hex(unsigned value);
void print_double(double value);
unsigned next_random(void);
int main(void);
