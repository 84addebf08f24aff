/* The words for an error number, which are glibc's. */
#include "descriptors.h"

static NOINLINE const char *describe(int error) {
    switch (error) {
    case 1: return "Operation not permitted";
    case ENOENT: return "No such file or directory";
    case 3: return "No such process";
    case EBADF: return "Bad file descriptor";
    case EACCES: return "Permission denied";
    case 14: return "Bad address";
    case EEXIST: return "File exists";
    case ENOTDIR: return "Not a directory";
    case EISDIR: return "Is a directory";
    case EINVAL: return "Invalid argument";
    case 24: return "Too many open files";
    case 27: return "File too large";
    case 28: return "No space left on device";
    case 32: return "Broken pipe";
    }
    if (!ON_LINUX) return NULL;
    switch (error) {
    case 0: return "Success";
    case 4: return "Interrupted system call";
    case 5: return "Input/output error";
    case 11: return "Resource temporarily unavailable";
    case ENOMEM: return "Cannot allocate memory";
    case 16: return "Device or resource busy";
    case ENOTTY: return "Inappropriate ioctl for device";
    case 29: return "Illegal seek";
    case EDOM: return "Numerical argument out of domain";
    case ERANGE: return "Numerical result out of range";
    case 35: return "Resource deadlock avoided";
    case 36: return "File name too long";
    case 38: return "Function not implemented";
    case 75: return "Value too large for defined data type";
    case 84: return "Invalid or incomplete multibyte or wide character";
    case 110: return "Connection timed out";
    }
    return NULL;
}

const char *strerror(int error) {
    const char *words = describe(error);
    if (!words) unsupported("the words for this error number");
    return words;
}

void perror(const char *context) {
    const char *words = describe(__symjit_errno);
    /* Only a program that reads its own error stream could tell. */
    if (!words && __symjit_has_files() && __symjit_is_redirected(STDERR)) words = strerror(__symjit_errno);
    if (!words) words = "Unknown error";
    if (!permits(STDERR, false)) return;
    if (context && *context) {
        write_bytes(STDERR, context, length_of(context));
        write_bytes(STDERR, ": ", 2);
    }
    write_bytes(STDERR, words, length_of(words));
    write_bytes(STDERR, "\n", 1);
}
