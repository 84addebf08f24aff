/* The part of <ctype.h> that is the same on every system, for a target whose own is not installed. */
#ifndef SYMJIT_CTYPE_H
#define SYMJIT_CTYPE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

int isalnum(int), isalpha(int), isblank(int), iscntrl(int), isdigit(int), isgraph(int), islower(int);
int isprint(int), ispunct(int), isspace(int), isupper(int), isxdigit(int), tolower(int), toupper(int);

#ifdef __cplusplus
}
#endif

#endif
