/* What a process learns of itself and its machine. Each answer is an input, and stays the same. */
#include "services.h"

/* Preparation states the assumption if this is linked. */
__attribute__((weak)) size_t __symjit_page_size = 4096;

struct answer {
    bool is_known;
    unsigned value;
};

static NOINLINE unsigned ask(struct answer *answer, const char *name, unsigned usual, unsigned least, unsigned most) {
    begin_locked();
    if (!answer->is_known) {
        unsigned value = ARBITRARY(unsigned, name, usual);
        __symjit_assume((least <= value) & (value <= most), true);
        *answer = (struct answer){true, value};
    }
    unsigned value = answer->value;
    end_locked();
    return value;
}

#define ASK(name, usual, least, most) ({ static struct answer answer; ask(&answer, "the system's " name, usual, least, most); })

enum { LAST_PROCESS = 1 << 22 };

int getpid(void) { return ASK("process id", 1000, 1, LAST_PROCESS); }
int getppid(void) { return ASK("parent process id", 1, 0, LAST_PROCESS); }
unsigned getuid(void) { return ASK("user id", 1000, 0, UINT32_MAX - 1); }
unsigned geteuid(void) { return ASK("effective user id", 1000, 0, UINT32_MAX - 1); }
unsigned getgid(void) { return ASK("group id", 1000, 0, UINT32_MAX - 1); }
unsigned getegid(void) { return ASK("effective group id", 1000, 0, UINT32_MAX - 1); }

int getpagesize(void) { return __symjit_page_size; }

int get_nprocs(void) { return ASK("processors", 1, 1, 8192); }

long sysconf(int name) {
    enum { CLOCK_TICKS = 2, OPEN_FILES = 4, PAGE_SIZE = 30, PROCESSORS = 83, PROCESSORS_ONLINE, PAGES, LINE_SIZE = 190 };
    enum { TIMERS = 11, LEAST_STACK = 75, SHARED_LOCKS = 82, CLOCK_SELECTION = 137, CPU_TIME, MONOTONIC = 149 };
    switch (name) {
    case TIMERS: case SHARED_LOCKS: case CLOCK_SELECTION: case CPU_TIME: case MONOTONIC: return 200809;
    case LEAST_STACK: return 16384;
    case CLOCK_TICKS: return 100;
    case OPEN_FILES: return ASK("limit on open files", 1024, 20, INT32_MAX);
    case PAGE_SIZE: return __symjit_page_size;
    case PROCESSORS: return get_nprocs() + ASK("processors that are offline", 0, 0, 8192);
    case PROCESSORS_ONLINE: return get_nprocs();
    case PAGES: return ASK("pages of memory", 1 << 20, 1, INT32_MAX);
    case LINE_SIZE: return (16 << ASK("cache line size", 2, 0, 5)) % 512;
    }
    unsupported("this question to `sysconf`");
}

long __sysconf(int name) { return sysconf(name); }
