#include <stdint.h>

#include "settings.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct setting setting;
    parse_setting((const char *)data, size, &setting);
    return 0;
}
