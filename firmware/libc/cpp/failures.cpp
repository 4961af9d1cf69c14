/* The functions of <bits/failures>. */

extern "C" int __is_trying(void);

template <class Exception> static void fail(const char *message)
{
    if (!__is_trying())
        __assertion_failed(message);
    throw Exception(message);
}

extern "C" void __throw_out_of_range(const char *message) { fail<out_of_range>(message); }
extern "C" void __throw_invalid_argument(const char *message) { fail<invalid_argument>(message); }
