/* Dates. Local time is UTC. */
#include "format.h"
#include "time.h"

#if ON_LINUX || ON_APPLE
struct tm {
    int second, minute, hour, day, month, year, weekday, year_day, is_summer;
    long offset;
    const char *zone;
};

enum { DAY = 86400, DAYS_IN_ERA = 146097, FROM_MARCH_0_TO_1970 = 719468 };

/* Preparation states the assumption if this is linked. */
__attribute__((weak)) char __symjit_local_zone[] = "UTC";

INLINE int64_t floor_divide(int64_t a, int64_t b) { return a / b - (a % b < 0); }

/* Years are counted from March, so that a leap day comes last, in eras of 400 years. `month` is from 0 to 11. */
static NOINLINE int64_t days_since_1970(int64_t year, int month) {
    year -= month < 2;
    int64_t era = floor_divide(year, 400), years = year - era * 400;
    return era * DAYS_IN_ERA + years * 365 + years / 4 - years / 100 + (153 * ((month + 10) % 12) + 2) / 5 - FROM_MARCH_0_TO_1970;
}

static NOINLINE struct tm *split(int64_t time, struct tm *date, const char *zone) {
    int64_t days = floor_divide(time, DAY), era = floor_divide(days + FROM_MARCH_0_TO_1970, DAYS_IN_ERA);
    unsigned seconds = time - days * DAY, in_era = days + FROM_MARCH_0_TO_1970 - era * DAYS_IN_ERA;
    unsigned years = (in_era - in_era / 1460 + in_era / 36524 - in_era / 146096) / 365;
    unsigned in_year = in_era - (years * 365 + years / 4 - years / 100), months = (5 * in_year + 2) / 153;
    int64_t year = era * 400 + years + (months >= 10);
    if (year - 1900 != (int)(year - 1900)) {
        __symjit_errno = EOVERFLOW;
        return NULL;
    }
    *date = (struct tm){
        seconds % 60, seconds / 60 % 60, seconds / 3600, in_year - (153 * months + 2) / 5 + 1, (months + 2) % 12,
        year - 1900, (in_era + 3) % 7, days - days_since_1970(year, 0), 0, 0, zone,
    };
    return date;
}

static NOINLINE time_t join(struct tm *date, const char *zone) {
    int64_t years = floor_divide(date->month, 12);
    int64_t days = days_since_1970(date->year + years + 1900, date->month - years * 12) + date->day - 1;
    int64_t time = days * DAY + date->hour * 3600LL + date->minute * 60LL + date->second;
    return time == (time_t)time && split(time, date, zone) ? time : fail_with(EOVERFLOW);
}

#define UNIVERSAL (ON_APPLE ? "UTC" : "GMT")

static struct tm shared UNGUARDED;

struct tm *gmtime_r(const time_t *time, struct tm *date) { return split(*time, date, UNIVERSAL); }
struct tm *gmtime(const time_t *time) { return split(*time, &shared, UNIVERSAL); }
struct tm *localtime_r(const time_t *time, struct tm *date) { return split(*time, date, __symjit_local_zone); }
struct tm *localtime(const time_t *time) { return split(*time, &shared, __symjit_local_zone); }
time_t timegm(struct tm *date) { return join(date, UNIVERSAL); }

time_t mktime(struct tm *date) {
    if (date->is_summer > 0) unsupported("summer time");
    return join(date, __symjit_local_zone);
}

void tzset(void) {}

double difftime(time_t end, time_t start) { return end >= start ? (double)((word)end - start) : -(double)((word)start - end); }

static NOINLINE void put_number(struct sink *sink, int64_t value, int width, char padding) {
    char digits[20];
    int count = 0;
    word rest = value < 0 ? -(word)value : (word)value;
    do digits[sizeof digits - ++count] = '0' + rest % 10;
    while (rest /= 10);
    if (value < 0) digits[sizeof digits - ++count] = '-';
    __symjit_repeat(sink, padding, width - count);
    __symjit_emit(sink, digits + sizeof digits - count, count);
}

/* One of the words of a list, cut to a length. */
static NOINLINE void put_word(struct sink *sink, const char *words, unsigned index, size_t limit) {
    for (; index; index -= *words++ == ' ')
        if (!*words) unsupported("a date with a field that is out of range");
    size_t length = 0;
    while (words[length] > ' ') length++;
    __symjit_emit(sink, words, smaller(length, limit));
}

/* ISO 8601: a week belongs to the year of its Thursday. */
static NOINLINE int iso_week(const struct tm *date, int64_t *year) {
    struct tm thursday;
    int64_t days = days_since_1970(date->year + 1900LL, 0) + date->year_day - (date->weekday + 6) % 7 + 3;
    if (!split(days * DAY, &thursday, NULL)) unsupported("a date with a field that is out of range");
    *year = thursday.year + 1900LL;
    return thursday.year_day / 7 + 1;
}

static void put_date(struct sink *sink, const char *format, const struct tm *date);

INLINE void put_field(struct sink *sink, char letter, const struct tm *date) {
    const char *weekdays = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
    const char *months = "January February March April May June July August September October November December";
    int64_t year = date->year + 1900LL;
    int week = letter == 'G' || letter == 'g' || letter == 'V' ? iso_week(date, &year) : 0;
    switch (letter) {
    case 'a': case 'A': return put_word(sink, weekdays, date->weekday, letter == 'a' ? 3 : SIZE_MAX);
    case 'b': case 'h': case 'B': return put_word(sink, months, date->month, letter == 'B' ? SIZE_MAX : 3);
    case 'p': return put_word(sink, "AM PM", date->hour >= 12, 2);
    case 'Y': case 'G': return put_number(sink, year, ON_APPLE ? 4 : 1, '0');
    case 'y': case 'g': return put_number(sink, year - floor_divide(year, 100) * 100, 2, '0');
    case 'C': return put_number(sink, floor_divide(year, 100), ON_APPLE ? 2 : 1, '0');
    case 'm': return put_number(sink, date->month + 1LL, 2, '0');
    case 'd': case 'e': return put_number(sink, date->day, 2, letter == 'd' ? '0' : ' ');
    case 'j': return put_number(sink, date->year_day + 1LL, 3, '0');
    case 'H': return put_number(sink, date->hour, 2, '0');
    case 'I': return put_number(sink, (date->hour + 11) % 12 + 1, 2, '0');
    case 'M': return put_number(sink, date->minute, 2, '0');
    case 'S': return put_number(sink, date->second, 2, '0');
    case 'w': return put_number(sink, date->weekday, 1, '0');
    case 'u': return put_number(sink, (date->weekday + 6) % 7 + 1, 1, '0');
    case 'U': return put_number(sink, (date->year_day + 7 - date->weekday) / 7, 2, '0');
    case 'W': return put_number(sink, (date->year_day + 7 - (date->weekday + 6) % 7) / 7, 2, '0');
    case 'V': return put_number(sink, week, 2, '0');
    case 'c': return put_date(sink, "%a %b %e %T %Y", date);
    case 'D': case 'x': return put_date(sink, "%m/%d/%y", date);
    case 'F': return put_date(sink, "%Y-%m-%d", date);
    case 'T': case 'X': return put_date(sink, "%R:%S", date);
    case 'R': return put_date(sink, "%H:%M", date);
    case 'r': return put_date(sink, "%I:%M:%S %p", date);
    case 'n': case 't': case '%': return __symjit_repeat(sink, letter == 'n' ? '\n' : letter == 't' ? '\t' : '%', 1);
    case 'z':
        if (date->offset || date->is_summer) break;
        return put_date(sink, "+0000", date);
    case 'Z':
        if (!date->zone) break;
        return __symjit_emit(sink, date->zone, length_of(date->zone));
    }
    unsupported("this conversion in a format for a date");
}

static NOINLINE void put_date(struct sink *sink, const char *format, const struct tm *date) {
    for (; *format; format++) {
        if (*format != '%') __symjit_emit(sink, format, 1);
        else if (*++format == 'E' || *format == 'O') put_field(sink, *++format, date);
        else put_field(sink, *format, date);
    }
}

NOINLINE size_t strftime(char *text, size_t size, const char *format, const struct tm *date) {
    struct sink sink = {-1, text, size, 0, SIZE_MAX};
    put_date(&sink, format, date);
    if (sink.count >= size) return 0;
    text[sink.count] = 0;
    return sink.count;
}

enum { LINE = 26 };
static char shared_line[LINE] UNGUARDED;

char *asctime_r(const struct tm *date, char *text) {
    if (!strftime(text, LINE, "%c\n", date)) unsupported("a date with a field that is out of range");
    return text;
}

char *ctime_r(const time_t *time, char *text) {
    struct tm date;
    return localtime_r(time, &date) ? asctime_r(&date, text) : NULL;
}

char *asctime(const struct tm *date) { return asctime_r(date, shared_line); }
char *ctime(const time_t *time) { return localtime(time) ? asctime(&shared) : NULL; }
#endif
