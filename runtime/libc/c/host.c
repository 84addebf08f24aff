/* The guest cannot reach the host. To report failure instead would hide the paths on which a call succeeds. */
#include "text.h"

#define REFUSED(name, what) \
    NORETURN void name() { unsupported(#name ": a program cannot " what); }

REFUSED(opendir, "list a folder")
REFUSED(socket, "use the network")
REFUSED(getaddrinfo, "use the network")
REFUSED(system, "use other processes")
REFUSED(popen, "use other processes")
REFUSED(fork, "use other processes")

NORETURN void __symjit_unsupported_name(const char *message, const char *name) {
    enum { LONGEST_NAME = 200 };
    static char text[1024];
    size_t length = length_within(name, LONGEST_NAME);
    for (char *end = text; *message; message++) {
        if (*message == '@') __symjit_copy(end, name, length, false), end += length;
        else *end++ = *message;
    }
    unsupported(text);
}
