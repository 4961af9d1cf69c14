/*
 * Neither function has a frame or a register of its own to preserve, so what is saved is the caller's state.
 * setjmp.h is not included: longjmp leaves by setjmp's return address, and so has to give setjmp's result.
 */

int setjmp(void *place)
{
    __builtin_save_registers(place);
    return 0;
}

int longjmp(void *place, int value)
{
    __builtin_restore_registers(place);
    return value != 0 ? value : 1;
}
