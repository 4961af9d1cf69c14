/* The methods of <istream>. */

/* Collects the characters of a number. */
class Numeral {
    istream &stream;
    char text[80];
    int length = 0;

    bool take(const char *allowed, int most = 80)
    {
        int before = length;
        for (int c; most-- && length < 79 && (c = stream.__next()) > 0 && strchr(allowed, c);)
            text[length++] = stream.buffer->sbumpc();
        text[length] = 0;
        return length > before;
    }
    void check(const char *stop)
    {
        if (stop == text || *stop)
            stream.state |= ios::failbit;
    }

public:
    explicit Numeral(istream &source) : stream(source) { take("+-", 1); }

    /* A number that does not fit fails, and gives the nearest that does. */
    long long as_whole(long long lowest, unsigned long long highest)
    {
        int base = stream.options & ios::hex ? 16 : stream.options & ios::oct ? 8 : 10;
        take(base == 16 ? "0123456789abcdefABCDEFxX" : base == 8 ? "01234567" : "0123456789");
        char *stop;
        bool is_negative = text[0] == '-';
        unsigned long long size = strtoull(text + is_negative, &stop, base);
        check(stop == text + is_negative ? text : stop);
        bool is_low = is_negative && lowest < 0;
        if (size <= highest + is_low)
            return is_negative ? -size : size;
        stream.state |= ios::failbit;
        return is_low ? lowest : highest;
    }
    double as_real()
    {
        bool has_digits = take("0123456789");
        take(".", 1);
        if ((take("0123456789") || has_digits) && take("eE", 1)) {
            take("+-", 1);
            take("0123456789");
        }
        char *stop;
        double value = strtod(text, &stop);
        check(stop);
        return stream.fail() ? 0 : value;
    }
};

istream::istream(streambuf *source) : ios(source) {}

bool istream::__ready()
{
    if (state != goodbit || !buffer)
        state |= failbit;
    return !fail();
}

bool istream::__at_item()
{
    if (__ready() && options & skipws)
        __skip_blanks();
    if (!fail() && __next() == EOF)
        state |= failbit;
    return !fail();
}

void istream::__skip_blanks() { while (isspace(__next())) buffer->sbumpc(); }

int istream::__next()
{
    int c = buffer->sgetc();
    if (c == EOF)
        state |= eofbit;
    return c;
}

int istream::peek() { return __ready() ? __next() : EOF; }

int istream::get()
{
    int c = __ready() ? buffer->sbumpc() : EOF;
    last_count = c != EOF;
    if (c == EOF && !fail())
        state |= eofbit | failbit;
    return c;
}

istream &istream::get(char &c) { int taken = get(); if (taken != EOF) c = taken; return *this; }
istream &istream::get(unsigned char &c) { return get((char &)c); }

istream &istream::get(char *text, int size, char last)
{
    last_count = 0;
    if (__ready())
        while (last_count < size - 1 && __next() != EOF && __next() != (unsigned char)last)
            text[last_count++] = buffer->sbumpc();
    text[last_count] = 0;
    if (last_count == 0)
        state |= failbit;
    return *this;
}

istream &istream::getline(char *text, int size, char last)
{
    bool was_good = state == goodbit;
    get(text, size, last);
    if (!was_good || __next() == EOF)
        return *this;
    /* An empty line is no failure, but one that is too long is. */
    state = __next() == (unsigned char)last ? goodbit : failbit;
    if (!fail()) {
        buffer->sbumpc();
        last_count++;
    }
    return *this;
}

istream &istream::ignore(long long n, int last)
{
    last_count = 0;
    if (__ready())
        while (last_count < n && __next() != EOF && (last_count++, buffer->sbumpc() != last)) {}
    return *this;
}

istream &istream::read(void *bytes, int n)
{
    last_count = 0;
    if (!__ready())
        return *this;
    for (int c; last_count < n && (c = buffer->sbumpc()) != EOF;)
        ((char *)bytes)[last_count++] = c;
    if (last_count < n)
        state |= eofbit | failbit;
    return *this;
}

istream &istream::putback(char c)
{
    state &= ~eofbit;
    if (__ready() && buffer->sputbackc(c) == EOF)
        state |= badbit;
    return *this;
}

istream &istream::unget() { return seekg(-1, cur); }
long istream::tellg() { return __ready() ? __tell(false) : -1; }
istream &istream::seekg(long offset, int origin) { __seek(offset, origin, false); return *this; }

template <class T> static istream &read_whole(istream &stream, T &n, long long lowest, unsigned long long highest)
{
    if (stream.__at_item())
        n = Numeral(stream).as_whole(lowest, highest);
    return stream;
}

template <class T> static istream &read_real(istream &stream, T &x)
{
    if (stream.__at_item())
        x = Numeral(stream).as_real();
    return stream;
}

istream &istream::operator>>(short &n) { return ::read_whole(*this, n, SHRT_MIN, SHRT_MAX); }
istream &istream::operator>>(int &n) { return ::read_whole(*this, n, INT_MIN, INT_MAX); }
istream &istream::operator>>(long &n) { return ::read_whole(*this, n, LONG_MIN, LONG_MAX); }
istream &istream::operator>>(long long &n) { return ::read_whole(*this, n, LLONG_MIN, LLONG_MAX); }
istream &istream::operator>>(unsigned short &n) { return ::read_whole(*this, n, 0, USHRT_MAX); }
istream &istream::operator>>(unsigned &n) { return ::read_whole(*this, n, 0, UINT_MAX); }
istream &istream::operator>>(unsigned long &n) { return ::read_whole(*this, n, 0, ULONG_MAX); }
istream &istream::operator>>(unsigned long long &n) { return ::read_whole(*this, n, 0, ULLONG_MAX); }
istream &istream::operator>>(float &x) { return ::read_real(*this, x); }
istream &istream::operator>>(double &x) { return ::read_real(*this, x); }
istream &istream::operator>>(char &c) { return __at_item() ? get(c) : *this; }
istream &istream::operator>>(unsigned char &c) { return *this >> (char &)c; }
istream &istream::operator>>(__options change) { setf(change.chosen, change.field); return *this; }
istream &istream::operator>>(istream &(*act)(istream &)) { return act(*this); }

istream &istream::operator>>(bool &b)
{
    if (!(options & boolalpha))
        return ::read_whole(*this, b, 0, 1);
    if (!__at_item())
        return *this;
    b = __next() == 't';
    for (const char *letter = b ? "true" : "false"; *letter && !fail(); letter++)
        if (get() != *letter)
            state |= failbit;
    return *this;
}

istream &istream::operator>>(char *text)
{
    unsigned most = width(0) - 1;
    if (!__at_item())
        return *this;
    while (most-- && __next() != EOF && !isspace(__next()))
        *text++ = buffer->sbumpc();
    *text = 0;
    return *this;
}

istream &istream::operator>>(string &word)
{
    size_t most = width(0) - 1;
    if (__at_item())
        for (word.clear(); word.size() <= most && __next() != EOF && !isspace(__next());)
            word.push_back(buffer->sbumpc());
    return *this;
}

istream &istream::__read_line(string &text, char last)
{
    if (!__ready())
        return *this;
    text.clear();
    int c;
    while ((c = buffer->sbumpc()) != EOF && c != (unsigned char)last)
        text.push_back(c);
    if (c == EOF)
        state |= text.empty() ? eofbit | failbit : eofbit;
    return *this;
}
