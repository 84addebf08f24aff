/* The calendar. */
#include "cases.h"
#include <time.h>

int main(void) {
    for (int round = 0; round < ROUNDS; round++) {
        time_t time = (int64_t)random_bits() >> (27 + below(20));
        struct tm date = *(below(2) ? gmtime : localtime)(&time);
        char text[400];
        const char *all = "%a %A %b %B %c %C %d %D %e %F %g %G %H %I %j %m %M %p %r %R %S %T %u %U %V %w %W %x %X %y %Y %z %Z %%";
        if (date.tm_year >= -900 && strftime(text, sizeof text, all, &date)) puts(text);
        if (date.tm_year >= -900 && date.tm_year < 8000) printf("%s", ctime(&time));
        printf("%zu\n", strftime(text, below(12), "%m-%d %H", &date));
        date.tm_mon += below(50) - 25, date.tm_mday += below(800) - 400, date.tm_sec -= below(100000);
        time_t later = below(2) ? mktime(&date) : timegm(&date);
        if (later != -1) printf("%.0f %d %d %d %d\n", difftime(later, time), date.tm_year, date.tm_mon, date.tm_yday, date.tm_wday);
    }
}
