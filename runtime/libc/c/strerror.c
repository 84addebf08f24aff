/* The words for an error number. */
#include "stream.h"

INLINE const char *describe(int error) {
    switch (error) {
    case 0: return "Success";
    case 1: return "Operation not permitted";
    case 2: return "No such file or directory";
    case 5: return "Input/output error";
    case EBADF: return "Bad file descriptor";
    case ENOMEM: return "Cannot allocate memory";
    case 13: return "Permission denied";
    case 16: return "Device or resource busy";
    case 17: return "File exists";
    case EINVAL: return "Invalid argument";
    case EDOM: return "Numerical argument out of domain";
    case ERANGE: return "Numerical result out of range";
    case EOVERFLOW: return "Value too large for defined data type";
    default: return "Unknown error";
    }
}

const char *strerror(int error) { return describe(error); }

void perror(const char *context) {
    if (context && *context) {
        __symjit_write(STDERR, context, length_of(context));
        __symjit_write(STDERR, ": ", 2);
    }
    const char *words = describe(__symjit_errno);
    __symjit_write(STDERR, words, length_of(words));
    __symjit_write(STDERR, "\n", 1);
}
