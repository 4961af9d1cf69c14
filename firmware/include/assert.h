/* Assertions. There is no include guard, because NDEBUG may change between two inclusions. */
#ifndef __cplusplus
#define static_assert _Static_assert
#endif

#undef assert

#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
void __assertion_failed(const char *message);
#define assert(condition) \
    ((condition) ? (void)0 : __assertion_failed("assertion failed: " #condition))
#endif
