/* The methods of <ios> and <ostream>. */

ios::ios(streambuf *source)
    : buffer(source), state(goodbit), options(dec | skipws), least_width(0), digits(6), padding(' '), last_count(0) {}

long ios::__tell(bool is_for_writing) { return fail() ? -1 : buffer->seek(0, cur, is_for_writing); }

void ios::__seek(long offset, int origin, bool is_for_writing)
{
    state &= ~eofbit;
    if (!fail() && buffer->seek(offset, origin, is_for_writing) < 0)
        state |= failbit;
}

void ostream::__pad(int n) { while (n-- > 0) put(padding); }

ostream &ostream::__field(const char *text, int n, int prefix)
{
    int spare = least_width - n;
    least_width = 0;
    if (spare <= 0)
        return write(text, n);
    int before = options & left ? n : options & internal ? prefix : 0;
    write(text, before);
    __pad(spare);
    return write(text + before, n - before);
}

ostream &ostream::__number(const char *text)
{
    bool has_sign = *text == '-' || *text == '+', has_base = *text == '0' && (text[1] | ' ') == 'x';
    return __field(text, strlen(text), has_sign + 2 * has_base);
}

ostream &ostream::__whole(unsigned long long bits, long long value, bool is_signed)
{
    char text[26];
    if (options & hex && options & uppercase)
        sprintf(text, options & showbase ? "%#llX" : "%llX", bits);
    else if (options & hex)
        sprintf(text, options & showbase ? "%#llx" : "%llx", bits);
    else if (options & oct)
        sprintf(text, options & showbase ? "%#llo" : "%llo", bits);
    else
        sprintf(text, !is_signed ? "%llu" : options & showpos ? "%+lld" : "%lld", value);
    return __number(text);
}

ostream::ostream(streambuf *destination) : ios(destination) {}
ostream &ostream::put(char c) { return write(&c, 1); }

ostream &ostream::write(const void *bytes, int n)
{
    if (!fail() && (!buffer || buffer->sputn((const char *)bytes, n) < n))
        state |= badbit;
    return *this;
}

long ostream::tellp() { return __tell(true); }
ostream &ostream::seekp(long offset, int origin) { __seek(offset, origin, true); return *this; }
ostream &ostream::operator<<(const char *text)
{
    if (text)
        return __field(text, strlen(text));
    state |= badbit;
    return *this;
}

ostream &ostream::operator<<(const unsigned char *text) { return *this << (const char *)text; }
ostream &ostream::operator<<(const string &text) { return __field(text.data(), text.size()); }
ostream &ostream::operator<<(char c) { return __field(&c, 1); }
ostream &ostream::operator<<(signed char c) { return *this << (char)c; }
ostream &ostream::operator<<(unsigned char c) { return *this << (char)c; }
ostream &ostream::operator<<(bool b) { return options & boolalpha ? *this << (b ? "true" : "false") : *this << (int)b; }
ostream &ostream::operator<<(short n) { return __whole((unsigned short)n, n, true); }
ostream &ostream::operator<<(int n) { return __whole((unsigned)n, n, true); }
ostream &ostream::operator<<(long n) { return *this << (int)n; }
ostream &ostream::operator<<(long long n) { return __whole(n, n, true); }
ostream &ostream::operator<<(unsigned n) { return __whole(n, n, false); }
ostream &ostream::operator<<(unsigned long n) { return __whole(n, n, false); }
ostream &ostream::operator<<(unsigned long long n) { return __whole(n, n, false); }

ostream &ostream::operator<<(const void *address)
{
    char text[16];
    sprintf(text, "%#x", (unsigned)(size_t)address);
    return __number(text);
}

ostream &ostream::operator<<(double x)
{
    char format[8], text[400];
    sprintf(format, "%%%s%s.*%c", options & showpos ? "+" : "", options & showpoint ? "#" : "",
            (options & uppercase ? "GFEG" : "gfeg")[options & floatfield]);
    snprintf(text, sizeof text, format, digits, x);
    return __number(text);
}

ostream &ostream::operator<<(streambuf *source)
{
    if (source->sgetc() == EOF)
        state |= failbit;
    while (!fail() && source->sgetc() != EOF)
        put(source->sbumpc());
    return *this;
}

ostream &ostream::operator<<(__options change) { setf(change.chosen, change.field); return *this; }
ostream &ostream::operator<<(ostream &(*act)(ostream &)) { return act(*this); }
