/* The standard streams and their state. */
#include "stream.h"

FILE __symjit_stdin = {.flags = NO_WRITES, .descriptor = STDIN};
FILE __symjit_stdout = {.flags = NO_READS, .descriptor = STDOUT};
FILE __symjit_stderr = {.flags = NO_READS, .descriptor = STDERR};

FILE *stdin = &__symjit_stdin, *stdout = &__symjit_stdout, *stderr = &__symjit_stderr;

/* macOS. */
FILE *__stdinp = &__symjit_stdin, *__stdoutp = &__symjit_stdout, *__stderrp = &__symjit_stderr;

#if ON_WINDOWS
FILE *__acrt_iob_func(unsigned number) { return number == STDIN ? stdin : number == STDOUT ? stdout : stderr; }
#endif

int feof(FILE *stream) { return (stream->flags & AT_END) != 0; }

int ferror(FILE *stream) { return (stream->flags & FAILED) != 0; }

void clearerr(FILE *stream) { stream->flags &= ~(AT_END | FAILED); }

int fileno(FILE *stream) { return stream->descriptor; }

int fflush(FILE *stream) {
    /* Reading it finds a stream that has been closed. */
    if (stream) (void)*(volatile int *)&stream->descriptor;
    return 0;
}

int setvbuf(FILE *stream, char *buffer, int mode, size_t size) { return 0; }

void setbuf(FILE *stream, char *buffer) {}

void setlinebuf(FILE *stream) {}

void flockfile(FILE *stream) {
    if (__symjit_has_threads()) unsupported("`flockfile` in a program with threads");
}

void funlockfile(FILE *stream) {}
