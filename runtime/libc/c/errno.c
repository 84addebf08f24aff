/* The state that several units share. */
#include "services.h"

int __symjit_concrete;

__thread int __symjit_errno;

#if ON_LINUX
int *__errno_location(void) { return &__symjit_errno; }
#elif ON_APPLE
int *__error(void) { return &__symjit_errno; }
#elif ON_WINDOWS
int *_errno(void) { return &__symjit_errno; }
#endif
