/* The methods of <streambuf>. */

__stdio_buffer::__stdio_buffer(FILE *opened) : file(opened) {}
int __stdio_buffer::sbumpc() { return file ? fgetc(file) : EOF; }
int __stdio_buffer::sgetc() { return file ? ungetc(fgetc(file), file) : EOF; }
int __stdio_buffer::sputbackc(char c) { return file ? ungetc((unsigned char)c, file) : EOF; }
int __stdio_buffer::sputn(const char *text, int n) { return file ? fwrite(text, 1, n, file) : 0; }
long __stdio_buffer::seek(long offset, int origin, bool) { return file && !fseek(file, offset, origin) ? ftell(file) : -1; }

bool __memory_buffer::make_room(int n)
{
    if (n <= room)
        return true;
    if (!owns_bytes)
        return false;
    char *larger = (char *)__allocate(room = 2 * n, 1);
    memcpy(larger, bytes, used);
    free(bytes);
    bytes = larger;
    return true;
}

__memory_buffer::__memory_buffer() {}
__memory_buffer::__memory_buffer(const __memory_buffer &other) { *this = other; }
__memory_buffer::~__memory_buffer() { if (owns_bytes) free(bytes); }

__memory_buffer &__memory_buffer::operator=(const __memory_buffer &other)
{
    refill(other.bytes, other.used);
    reading_at = other.reading_at;
    writing_at = other.writing_at;
    return *this;
}

void __memory_buffer::refill(const char *text, int n)
{
    used = writing_at = 0;
    sputn(text, n);
    reading_at = writing_at = 0;
}

int __memory_buffer::sbumpc() { return reading_at < used ? (unsigned char)bytes[reading_at++] : EOF; }
int __memory_buffer::sgetc() { return reading_at < used ? (unsigned char)bytes[reading_at] : EOF; }
int __memory_buffer::sputbackc(char c) { return reading_at > 0 ? (unsigned char)(bytes[--reading_at] = c) : EOF; }

int __memory_buffer::sputn(const char *text, int n)
{
    if (!make_room(writing_at + n))
        n = room - writing_at;
    memmove(bytes + writing_at, text, n);
    writing_at += n;
    if (used < writing_at)
        used = writing_at;
    return n;
}

long __memory_buffer::seek(long offset, int origin, bool is_for_writing)
{
    int *position = is_for_writing ? &writing_at : &reading_at;
    offset += origin == SEEK_END ? used : origin == SEEK_CUR ? *position : 0;
    return offset < 0 || offset > used ? -1 : (*position = offset);
}
