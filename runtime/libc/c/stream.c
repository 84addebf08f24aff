/* The standard streams and their state. */
#include "stream.h"

FILE __symjit_stdin = {.descriptor = STDIN};
FILE __symjit_stdout = {.descriptor = STDOUT};
FILE __symjit_stderr = {.descriptor = STDERR};

FILE *stdin = &__symjit_stdin, *stdout = &__symjit_stdout, *stderr = &__symjit_stderr;

/* macOS. */
FILE *__stdinp = &__symjit_stdin, *__stdoutp = &__symjit_stdout, *__stderrp = &__symjit_stderr;

int feof(FILE *stream) { return (stream->flags & AT_END) != 0; }

int ferror(FILE *stream) { return (stream->flags & FAILED) != 0; }

void clearerr(FILE *stream) { stream->flags = 0; }

int fileno(FILE *stream) { return stream->descriptor; }

int fflush(FILE *stream) { return 0; }

int setvbuf(FILE *stream, char *buffer, int mode, size_t size) { return 0; }

void setbuf(FILE *stream, char *buffer) {}

void setlinebuf(FILE *stream) {}
