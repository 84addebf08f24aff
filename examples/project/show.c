#include <stdio.h>

#include "settings.h"

int main(void) {
    FILE *file = fopen("settings.txt", "r");
    if (!file) return 1;
    char text[32];
    struct setting setting;
    if (parse_setting(text, fread(text, 1, sizeof text, file), &setting)) printf("%s is %d\n", setting.key, setting.value);
    return fclose(file);
}
