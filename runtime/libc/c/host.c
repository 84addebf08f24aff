/* The guest cannot reach the host. To report failure instead would hide the paths on which a call succeeds. */
#include "services.h"

#define REFUSED(name, what) \
    NORETURN void name() { unsupported(#name ": a program cannot use " what); }

REFUSED(fopen, "files")
REFUSED(fopen64, "files")
REFUSED(freopen, "files")
REFUSED(fdopen, "files")
REFUSED(tmpfile, "files")
REFUSED(open, "files")
REFUSED(open64, "files")
REFUSED(openat, "files")
REFUSED(creat, "files")
REFUSED(opendir, "files")
REFUSED(remove, "files")
REFUSED(rename, "files")
REFUSED(unlink, "files")
REFUSED(socket, "the network")
REFUSED(getaddrinfo, "the network")
REFUSED(system, "other processes")
REFUSED(popen, "other processes")
REFUSED(fork, "other processes")
