/* `getopt` and its long forms, and the environment. */
#include "cases.h"
#include <getopt.h>
#include <unistd.h>

static void parse(void) {
    static int flag;
    static const struct option options[] = {
        {"all", no_argument, NULL, 'a'},   {"also", required_argument, NULL, 'b'}, {"colour", optional_argument, NULL, 'c'},
        {"color", optional_argument, NULL, 'c'}, {"flag", no_argument, &flag, 7},  {"al", no_argument, NULL, 'l'},
        {0},
    };
    char *words[9] = {"program"};
    int count = 1 + below(8), form = below(3);
    for (int i = 1; i < count; i++)
        words[i] = (char *)ONE_OF("-a", "-b", "-bx", "-ab", "-c", "-cy", "-z", "-az", "-", "--", "x", "y", "--all", "--al", "--a",
                                  "--als", "--also=1", "--all=1", "--col", "--colour=red", "--fl", "--none", "-all", "-col", "-:");
    const char *letters = ONE_OF("ab:c::", ":ab:c::", "+ab:c::", "-ab:c::", "-:ab:");
    printf("%d %s:", form, letters);
    optind = 0, flag = 0;
    for (int code = 0, index = -1; code != -1;) {
        code = form ? (form == 1 ? getopt_long : getopt_long_only)(count, words, letters, options, &index)
                    : getopt(count, words, letters);
        printf(" (%d %d %s %d %d %d)", code, optind, optarg ? optarg : "-", code == '?' || code == ':' ? optopt : 0, index, flag);
    }
    for (int i = 1; i < count; i++) printf(" %s", words[i]);
    puts("");
}

static void change_environment(void) {
    const char *name = ONE_OF("A", "AB", "B", "", "A=B");
    switch (below(4)) {
    case 0: printf("%d", setenv(name, ONE_OF("", "1", "x=y"), below(2))); break;
    case 1: printf("%d", unsetenv(name)); break;
    case 2: printf("%d", putenv((char *)ONE_OF("A=2", "B=", "AB"))); break;
    case 3: printf("%s", getenv(ONE_OF("A", "AB", "B")) ?: "unset"); break;
    }
    for (char **entry = environ; entry && *entry; entry++) printf(" %s", *entry);
    puts("");
}

int main(void) {
    clearenv();
    opterr = 0;
    for (int round = 0; round < ROUNDS; round++) parse(), change_environment();
}
