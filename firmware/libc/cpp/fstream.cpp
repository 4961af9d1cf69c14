/* The methods of <fstream>. */

const char *filebuf::__letters(int mode, bool is_turbo)
{
    bool reads = mode & ios::in, writes = mode & ios::out, truncates = mode & ios::trunc;
    if (mode & ios::app)
        return truncates ? NULL : reads ? "a+" : "a";
    if (!writes)
        return reads && !truncates ? "r" : NULL;
    if (reads)
        return truncates ? "w+" : "r+";
    return is_turbo && mode & ios::ate && !truncates ? "r+" : "w";
}

bool filebuf::__can_open(const char *name)
{
    FILE *found = fopen(name, "rb");
    return found && !fclose(found);
}

filebuf::filebuf() : __stdio_buffer(NULL) {}
filebuf::~filebuf() { close(); }

filebuf *filebuf::__open(const char *name, int mode, bool is_turbo)
{
    const char *letters = __letters(mode, is_turbo);
    if (file || !letters || (mode & ios::nocreate && !__can_open(name)))
        return NULL;
    if (mode & ios::noreplace && !(mode & (ios::app | ios::ate)) && access(name, 0) == 0)
        return NULL;
    /* Turbo C++ makes any file that is opened for writing, where the standard wants "r+" to find it. */
    if (is_turbo && mode & ios::out && (file = fopen(name, "ab")))
        fclose(file);
    char all_letters[4];
    file = fopen(name, strcat(strcpy(all_letters, letters), mode & ios::binary ? "b" : ""));
    if (file && mode & (ios::ate | ios::app))
        fseek(file, 0, SEEK_END);
    return file ? this : NULL;
}

filebuf *filebuf::close()
{
    if (!file)
        return NULL;
    fclose(file);
    file = NULL;
    return this;
}

void filebuf::__take_over(filebuf &other)
{
    close();
    file = other.file;
    other.file = NULL;
}
