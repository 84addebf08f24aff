/* Character classes of the "C" locale, without branches or tables. */
#include "text.h"

int isalnum(int c) { return IS_ALNUM(c); }
int isalpha(int c) { return IS_ALPHA(c); }
int isascii(int c) { return BETWEEN(c, 0, 127); }
int isblank(int c) { return IS_BLANK(c); }
int iscntrl(int c) { return IS_CNTRL(c); }
int isdigit(int c) { return IS_DIGIT(c); }
int isgraph(int c) { return IS_GRAPH(c); }
int islower(int c) { return IS_LOWER(c); }
int isprint(int c) { return IS_PRINT(c); }
int ispunct(int c) { return IS_PUNCT(c); }
int isspace(int c) { return IS_SPACE(c); }
int isupper(int c) { return IS_UPPER(c); }
int isxdigit(int c) { return IS_XDIGIT(c); }
int toascii(int c) { return c & 127; }
int tolower(int c) { return TO_LOWER(c); }
int toupper(int c) { return TO_UPPER(c); }
