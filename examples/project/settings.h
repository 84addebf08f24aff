#include <stdbool.h>
#include <stddef.h>

struct setting {
    int value;
    char key[KEY_SIZE];
};

/* Reads `KEY=DIGIT`. */
bool parse_setting(const char *text, size_t size, struct setting *setting);
