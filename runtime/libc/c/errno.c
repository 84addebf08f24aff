/* The state that several units share. */
#include "services.h"

int __symjit_concrete;

__thread int __symjit_errno;

int *__errno_location(void) { return &__symjit_errno; }

/* macOS. */
int *__error(void) { return &__symjit_errno; }
