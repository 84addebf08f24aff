/* `getopt` and its long forms. As in glibc, the operands are moved behind the options. */
#include "descriptors.h"

struct option {
    const char *name;
    int argument;
    int *flag;
    int value;
};

enum { NO_ARGUMENT, REQUIRED, OPTIONAL };
enum { OPERAND = 1, DONE = -1 };
enum style { SHORT_OR_LONG, STRICT, LONG_FIRST };

char *__symjit_known_variable(const char *name);

char *optarg;
int optind = 1, opterr = 1, optopt = '?';

static struct {
    bool has_started, stops_at_operand, returns_operands;
    /* What is left of a word of short options. */
    char *rest;
    /* The operands that have been passed over, and the last option that was at fault. */
    int first_operand, operands_end, culprit;
} scan;

struct call {
    int count;
    char **words;
    const char *letters;
    const struct option *options;
    int *index;
    bool is_quiet;
};

static NOINLINE void say(const struct call *call, const char *text, size_t limit) {
    if (!call->is_quiet && permits(STDERR, false)) write_bytes(STDERR, text, length_within(text, limit));
}

static NOINLINE void complain(const struct call *call, const char *before, const char *dashes, const char *name, size_t limit,
                              const char *after) {
    const char *parts[] = {call->words[0], ": ", before, "'", dashes};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) say(call, parts[i], SIZE_MAX);
    say(call, name, limit);
    say(call, after, SIZE_MAX);
}

INLINE int missing(const struct call *call) { return *call->letters == ':' ? ':' : '?'; }

INLINE bool is_operand(const char *word) { return word[0] != '-' || !word[1]; }

static NOINLINE const char *find_letter(const char *letters, char letter) {
    while (*letters && *letters != letter) letters++;
    return *letters ? letters : NULL;
}

/* Moves the options that have been read since the last operands in front of them. */
static NOINLINE void move_operands(char **words) {
    if (scan.first_operand == scan.operands_end) scan.first_operand = scan.operands_end = optind;
    for (; scan.operands_end < optind; scan.first_operand++, scan.operands_end++) {
        char *option = words[scan.operands_end];
        for (int i = scan.operands_end; i > scan.first_operand; i--) words[i] = words[i - 1];
        words[scan.first_operand] = option;
    }
}

/* Brings `optind` to the next word of options, and gives 0 if there is one. */
static NOINLINE int advance(const struct call *call) {
    if (scan.operands_end > optind) scan.operands_end = optind;
    if (scan.first_operand > optind) scan.first_operand = optind;
    if (!scan.stops_at_operand && !scan.returns_operands) {
        move_operands(call->words);
        while (optind < call->count && is_operand(call->words[optind])) optind++;
        scan.operands_end = optind;
    }
    if (optind < call->count && is_same_text(call->words[optind], "--")) {
        optind++;
        move_operands(call->words);
        optind = scan.operands_end = call->count;
    }
    if (optind >= call->count) {
        if (scan.first_operand != scan.operands_end) optind = scan.first_operand;
        return DONE;
    }
    if (!is_operand(call->words[optind])) return 0;
    if (scan.stops_at_operand) return DONE;
    optarg = call->words[optind++];
    return OPERAND;
}

static NOINLINE bool abbreviates(const char *text, size_t length, const char *name) {
    for (size_t i = 0; i < length; i++)
        if (text[i] != name[i]) return false;
    return true;
}

/* Gives DONE if the word should be read as short options instead. */
static NOINLINE int long_option(const struct call *call, char *text, const char *dashes, enum style style) {
    size_t length = 0;
    while (text[length] && text[length] != '=') length++;
    const struct option *found = NULL;
    bool is_ambiguous = false;
    for (const struct option *option = call->options; option->name; option++) {
        if (!abbreviates(text, length, option->name)) continue;
        if (!option->name[length]) {
            found = option, is_ambiguous = false;
            break;
        }
        if (!found) found = option;
        else is_ambiguous |= style == LONG_FIRST || option->argument != found->argument || option->flag != found->flag ||
                             option->value != found->value;
    }
    if (!found && !dashes[1] && find_letter(call->letters, *text)) return DONE;
    optind++, scan.rest = NULL;
    if (!found || is_ambiguous) {
        complain(call, found ? "option " : "unrecognized option ", dashes, text, SIZE_MAX, found ? "' is ambiguous\n" : "'\n");
        return scan.culprit = 0, '?';
    }
    if (text[length] && found->argument == NO_ARGUMENT) {
        complain(call, "option ", dashes, found->name, SIZE_MAX, "' doesn't allow an argument\n");
        return scan.culprit = found->value, '?';
    }
    if (text[length]) optarg = text + length + 1;
    else if (found->argument == REQUIRED && optind < call->count) optarg = call->words[optind++];
    else if (found->argument == REQUIRED) {
        complain(call, "option ", dashes, found->name, SIZE_MAX, "' requires an argument\n");
        return scan.culprit = found->value, missing(call);
    }
    if (call->index) *call->index = found - call->options;
    return found->flag ? *found->flag = found->value, 0 : found->value;
}

static NOINLINE int short_option(const struct call *call) {
    char letter = *scan.rest++;
    int code = __symjit_is_x86() ? letter : (unsigned char)letter;
    const char *known = letter == ':' || letter == ';' ? NULL : find_letter(call->letters, letter);
    bool is_last = !*scan.rest;
    optind += is_last;
    if (!known) {
        complain(call, "invalid option -- ", "", &letter, 1, "'\n");
        return scan.culprit = code, '?';
    }
    if (letter == 'W' && known[1] == ';') unsupported("`W;` among the options of `getopt`");
    if (known[1] != ':') return code;
    char *attached = scan.rest;
    scan.rest = NULL;
    if (!is_last) optarg = attached, optind++;
    else if (known[2] != ':' && optind < call->count) optarg = call->words[optind++];
    else if (known[2] != ':') {
        complain(call, "option requires an argument -- ", "", &letter, 1, "'\n");
        return scan.culprit = code, missing(call);
    }
    return code;
}

INLINE int next_option(struct call *call, enum style style) {
    if (scan.rest && *scan.rest) return short_option(call);
    int end = advance(call);
    if (end) return end;
    char *word = call->words[optind];
    if (call->options && word[1] == '-') return long_option(call, word + 2, "--", style);
    if (call->options && style == LONG_FIRST && (word[2] || !find_letter(call->letters, word[1]))) {
        int before = optind, result = long_option(call, word + 1, "-", style);
        if (optind != before) return result;
    }
    scan.rest = word + 1;
    return short_option(call);
}

/* Preparation states the assumption if this is linked. */
__attribute__((weak)) int __symjit_next_option(int count, char **words, const char *letters, const struct option *options,
                                               int *index, enum style style) {
    if (count < 1) return DONE;
    optarg = NULL;
    if (!optind || !scan.has_started) {
        if (!optind) optind = 1;
        scan.has_started = true, scan.rest = NULL, scan.first_operand = scan.operands_end = optind;
        scan.returns_operands = *letters == '-';
        scan.stops_at_operand =
            *letters != '-' && (*letters == '+' || style == STRICT || __symjit_known_variable("POSIXLY_CORRECT"));
    }
    letters += *letters == '-' || *letters == '+';
    struct call call = {count, words, letters, options, index, !opterr || *letters == ':'};
    int result = next_option(&call, style);
    optopt = scan.culprit;
    return result;
}

int getopt(int count, char **words, const char *letters) {
    return __symjit_next_option(count, words, letters, NULL, NULL, SHORT_OR_LONG);
}

int __posix_getopt(int count, char **words, const char *letters) {
    return __symjit_next_option(count, words, letters, NULL, NULL, STRICT);
}

int getopt_long(int count, char **words, const char *letters, const struct option *options, int *index) {
    return __symjit_next_option(count, words, letters, options, index, SHORT_OR_LONG);
}

int getopt_long_only(int count, char **words, const char *letters, const struct option *options, int *index) {
    return __symjit_next_option(count, words, letters, options, index, LONG_FIRST);
}
