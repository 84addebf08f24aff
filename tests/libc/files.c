/* Streams, descriptors, names and mappings, in a folder of its own. */
#include "cases.h"
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#define SHOW(call) (errno = 0, show(#call, (long)(call)))

static long show(const char *what, long result) {
    printf("%s = %ld, %d\n", what, result, result < 0 ? errno : 0);
    return result;
}

static const char *any_name(void) { return ONE_OF("a", "b", "./a", "d/a", "d//b", "d/./a", "d", "e/a", "a/b", ""); }

static void use_stream(void) {
    const char *mode = ONE_OF("r", "w", "a", "r+", "w+", "a+", "rb", "wx", "q"), *name = any_name();
    printf("%s %s\n", name, mode);
    FILE *file = !strcmp(name, "d") && *mode == 'r' ? NULL : fopen(name, mode);
    if (show("fopen", file ? 0 : -1)) return;
    for (int steps = below(8); steps--;) {
        char text[40] = "";
        int c, number = 0;
        switch (below(9)) {
        case 0: SHOW(fputs(random_text(text, 20, "ab 12\n"), file) >= 0 || !*text); break;
        case 1: SHOW(fprintf(file, "%d\n", below(1000))); break;
        case 2: SHOW(fread(text, 1 + below(2), below(9), file)); break;
        case 3: SHOW(fgets(text, 10, file) != NULL); break;
        case 4: SHOW(fscanf(file, "%d", &number) + 1); break;
        case 5:
            if ((c = fgetc(file)) != EOF) SHOW(ungetc(c, file));
            break;
        case 6: SHOW(fseek(file, below(12) - 4, below(3))); break;
        case 7: rewind(file); break;
        case 8: SHOW(fwrite("xyzzy!", 2, 1 + below(3), file)); break;
        }
        printf("%s %d %d\n", text, number, feof(file) != 0);
        clearerr(file);
        /* C needs this between reading and writing. */
        fseek(file, 0, SEEK_CUR);
        SHOW(ftell(file));
    }
    SHOW(fclose(file));
}

static void use_descriptor(void) {
    int flags = below(3) | below(2) * O_CREAT | !below(6) * O_EXCL | !below(4) * O_APPEND;
    const char *name = any_name();
    if (flags & O_ACCMODE && !below(4)) flags |= O_TRUNC;
    int file = open(name, flags, 0600);
    if (show("open", file < 0 ? -1 : 0)) return;
    struct stat status;
    struct stat64 large;
    fstat(file, &status), fstat64(file, &large);
    printf("%d %o %d\n", S_ISDIR(status.st_mode), large.st_mode & 0700, status.st_ino == (ino_t)large.st_ino);
    for (int steps = S_ISDIR(status.st_mode) ? 0 : below(8); steps--;) {
        char text[40] = "";
        int copy;
        switch (below(8)) {
        case 0: SHOW(write(file, "hello", below(6))); break;
        case 1: SHOW(read(file, text, below(9))); break;
        case 2: SHOW(lseek(file, below(12) - 4, below(3))); break;
        case 3: SHOW(pread(file, text, below(9), below(9))); break;
        case 4: SHOW(pwrite(file, "world", below(6), below(9))); break;
        case 5: SHOW(ftruncate(file, below(20))); break;
        case 6: copy = dup(file), SHOW(read(copy, text, 2)), close(copy), SHOW(read(copy, text, 1)); break;
        case 7: {
            int rights = PROT_READ | below(2) * PROT_WRITE;
            char *bytes = status.st_size ? mmap(NULL, 100, rights, below(2) ? MAP_SHARED : MAP_PRIVATE, file, 0) : NULL;
            if (!bytes || show("mmap", bytes == MAP_FAILED ? -1 : 0)) break;
            memcpy(text, bytes, 30);
            if (rights & PROT_WRITE) bytes[0]++;
            SHOW(munmap(bytes, 100));
        }
        }
        fstat(file, &status), fstat64(file, &large);
        printf("%s %ld %ld %ld\n", text, (long)status.st_size, (long)large.st_size, (long)lseek(file, 0, SEEK_CUR));
    }
    SHOW(close(file));
}

int main(void) {
    SHOW(mkdir("d", 0700));
    SHOW(mkdir("d", 0700));
    for (int round = 0; round < ROUNDS / 2; round++) {
        struct stat status;
        const char *name = any_name();
        switch (below(12)) {
        case 0: SHOW(unlink(name)); break;
        case 1: SHOW(rename(ONE_OF("a", "d/a", "c"), ONE_OF("a", "b", "d/b", "e/a"))); break;
        case 2: SHOW(stat(name, &status) ? -1 : S_ISDIR(status.st_mode) ? 0 : status.st_size); break;
        case 3: SHOW(access(name, R_OK)); break;
        case 4: case 5: case 6: case 7: use_stream(); break;
        default: use_descriptor();
        }
    }
    char name[] = "tXXXXXX", word[8];
    FILE *file = fdopen(mkstemp(name), "w");
    fputs("one two", file), fclose(file);
    SHOW(freopen(name, "r", stdin) == stdin && scanf("%7s", word) == 1 && !strcmp(word, "one"));
    SHOW(remove(name));
    SHOW(getchar());
    SHOW(fscanf(fmemopen("7 8", 3, "r"), "%*d %7s", word) + *word);
    SHOW(fputs("gone", fopen("/dev/null", "w")) >= 0);
    SHOW(fgetc(tmpfile()) + 1);
}
