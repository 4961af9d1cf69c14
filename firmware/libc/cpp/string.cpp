/* The methods of <string>. */
#include <flyback.h>
#include <limits.h>

size_t string::__checked(size_t position) const
{
    if (position > used)
        __throw_out_of_range("this position is past the end of the string");
    return position;
}

size_t string::__clipped(size_t position, size_t n) const { return n < used - __checked(position) ? n : used - position; }

size_t string::__length_of(const char *s)
{
    if (!s)
        __assertion_failed("a string cannot be made from a null pointer");
    return strlen(s);
}

char *string::__first_character() const
{
    if (used == 0)
        __assertion_failed("the string is empty");
    return text;
}

size_t string::__scan(const string &choices, bool is_among, size_t position, int step) const
{
    if (step < 0 && position >= used)
        position = used - 1;
    for (; position < used; position += step)
        if ((memchr(choices.text, text[position], choices.used) != 0) == is_among)
            return position;
    return npos;
}

string::string() {}
string::string(const char *s) { append(s, __length_of(s)); }
string::string(const char *s, size_t n) { append(s, n); }
string::string(const char *first, const char *last) { append(first, last - first); }
string::string(size_t n, char c) { resize(n, c); }
string::string(initializer_list<char> characters) { append(characters.begin(), characters.size()); }
string::string(const string &s, size_t position, size_t n) { append(s.text + position, s.__clipped(position, n)); }
string::string(const string &s) { append(s.text, s.used); }
string::string(string &&s) { swap(s); }
string::~string() { free(text); }
string &string::operator=(string s) { swap(s); return *this; }
string &string::operator=(char c) { clear(); return *this += c; }

void string::swap(string &other)
{
    std::swap(text, other.text);
    std::swap(used, other.used);
    std::swap(room, other.room);
}

char &string::at(size_t i) const { __checked(i); return text[__checked(i + 1) - 1]; }
char &string::front() const { return *__first_character(); }
char &string::back() const { return __first_character()[used - 1]; }

void string::reserve(size_t n)
{
    if (n < room)
        return;
    char *old = text;
    text = (char *)__allocate(n, 1, n / 2 + 8);
    room = n + n / 2 + 8;
    memcpy(text, old, used);
    text[used] = 0;
    free(old);
}

void string::resize(size_t n, char c)
{
    reserve(n);
    while (used < n)
        text[used++] = c;
    text[used = n] = 0;
}

string &string::append(const char *s, size_t n)
{
    /* `s` may point into this string, which is about to move. */
    size_t inside = s - text;
    bool is_own = inside < used;
    reserve(used + n);
    memcpy(text + used, is_own ? text + inside : s, n);
    text[used += n] = 0;
    return *this;
}

string &string::append(const string &s) { return append(s.text, s.used); }
string &string::append(const string &s, size_t position, size_t n) { return append(s.substr(position, n)); }
string &string::append(size_t n, char c) { resize(used + n, c); return *this; }
string &string::operator+=(const string &s) { return append(s.text, s.used); }
string &string::operator+=(char c) { push_back(c); return *this; }
void string::push_back(char c) { resize(used + 1, c); }
void string::pop_back() { back() = 0; used--; }
void string::clear() { resize(0); }
string string::substr(size_t position, size_t n) const { return string(*this, position, n); }

size_t string::copy(char *to, size_t n, size_t position) const
{
    memcpy(to, text + position, n = __clipped(position, n));
    return n;
}

string &string::replace(size_t position, size_t n, const string &s)
{
    return *this = substr(0, position).append(s).append(*this, position + __clipped(position, n));
}

string &string::replace(size_t position, size_t n, size_t copies, char c) { return replace(position, n, string(copies, c)); }
string &string::replace(const char *first, const char *last, const string &s) { return replace(first - begin(), last - first, s); }
string &string::insert(size_t position, const string &s) { return replace(position, 0, s); }
string &string::insert(size_t position, const char *s, size_t n) { return insert(position, string(s, n)); }
string &string::insert(size_t position, size_t n, char c) { return insert(position, string(n, c)); }
char *string::insert(const char *place, char c) { return insert(place, 1, c); }

string &string::erase(size_t position, size_t n)
{
    n = __clipped(position, n);
    memmove(text + position, text + position + n, used - position - n);
    resize(used - n);
    return *this;
}

char *string::erase(const char *first, const char *last)
{
    size_t position = first - begin();
    return erase(position, last - first).begin() + position;
}

char *string::erase(const char *place) { return erase(place, place + 1); }

size_t string::find(const string &s, size_t position) const
{
    for (; position <= used && s.used <= used - position; position++)
        if (!memcmp(text + position, s.text, s.used))
            return position;
    return npos;
}

size_t string::rfind(const string &s, size_t position) const
{
    if (s.used > used)
        return npos;
    if (position > used - s.used)
        position = used - s.used;
    while (position != npos && memcmp(text + position, s.text, s.used))
        position--;
    return position;
}

size_t string::find_first_of(const string &choices, size_t position) const { return __scan(choices, true, position, 1); }
size_t string::find_last_of(const string &choices, size_t position) const { return __scan(choices, true, position, -1); }
size_t string::find_first_not_of(const string &choices, size_t position) const { return __scan(choices, false, position, 1); }
size_t string::find_last_not_of(const string &choices, size_t position) const { return __scan(choices, false, position, -1); }
size_t string::find(char c, size_t position) const { return find(string(1, c), position); }
size_t string::rfind(char c, size_t position) const { return rfind(string(1, c), position); }
size_t string::find_first_of(char c, size_t position) const { return find(c, position); }
size_t string::find_last_of(char c, size_t position) const { return rfind(c, position); }
size_t string::find_first_not_of(char c, size_t position) const { return find_first_not_of(string(1, c), position); }
size_t string::find_last_not_of(char c, size_t position) const { return find_last_not_of(string(1, c), position); }
bool string::starts_with(const string &s) const { return rfind(s, 0) == 0; }
bool string::ends_with(const string &s) const { return s.used <= used && find(s, used - s.used) != npos; }

int string::compare(const string &s) const
{
    int order = memcmp(text, s.text, used < s.used ? used : s.used);
    return order ? order : (int)(used - s.used);
}

int string::compare(size_t position, size_t n, const string &s, size_t s_position, size_t s_n) const
{
    return substr(position, n).compare(s.substr(s_position, s_n));
}

string string::__formatted(const char *format, ...)
{
    char characters[320];
    va_list number;
    va_start(number, format);
    vsprintf(characters, format, number);
    va_end(number);
    return characters;
}

extern "C" int __is_trying(void);

/* Outside any `try`, the program goes on with what atoi or atof would give. */
template <class Exception> static void reject(const char *message)
{
    if (__is_trying())
        throw Exception(message);
    SYSTEM_WARN = (unsigned)message;
}

/* `parse` is strtod or one of its kin. `length` is told how many characters it took. */
template <class F, class... Base> static auto parsed(const string &s, size_t *length, F parse, Base... base)
{
    char *stop;
    auto value = parse(s.c_str(), &stop, base...);
    if (stop == s.c_str())
        reject<invalid_argument>("stoi or its kin was given a string that does not begin with a number");
    if (length)
        *length = stop - s.c_str();
    return value;
}

/* A function that a header declares without a body is linked by its plain name. */
extern "C" {

long long stoll(const string &s, size_t *length, int base) { return parsed(s, length, strtoll, base); }
unsigned long long stoull(const string &s, size_t *length, int base) { return parsed(s, length, strtoull, base); }
long stol(const string &s, size_t *length, int base) { return parsed(s, length, strtol, base); }
unsigned long stoul(const string &s, size_t *length, int base) { return parsed(s, length, strtoul, base); }
float stof(const string &s, size_t *length) { return parsed(s, length, strtof); }
double stod(const string &s, size_t *length) { return parsed(s, length, strtod); }
double stold(const string &s, size_t *length) { return parsed(s, length, strtod); }

int stoi(const string &s, size_t *length, int base)
{
    long long n = parsed(s, length, strtoll, base);
    if (n == (int)n)
        return n;
    reject<out_of_range>("stoi was given a number that is too large for an int");
    return n < 0 ? INT_MIN : INT_MAX;
}

}
