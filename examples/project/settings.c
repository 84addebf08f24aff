#include "settings.h"

#include <string.h>

bool parse_setting(const char *text, size_t size, struct setting *setting) {
    const char *equals = memchr(text, '=', size);
    if (!equals || equals + 2 != text + size || equals[1] < '0' || equals[1] > '9') return false;
    size_t length = equals - text;
    if (length > KEY_SIZE) return false;
    memcpy(setting->key, text, length);
    setting->key[length] = 0;
    setting->value = equals[1] - '0';
    return true;
}
