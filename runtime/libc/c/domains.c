/* The functions of symjit.h that move values between domains. */
#include "services.h"

SERVICE word __symjit_convert(word width, word value, const char *domain);
SERVICE word __symjit_lower(word width, word value);

int symjit_lift(int value, const char *domain) { return __symjit_convert(32, (unsigned)value, domain); }
long symjit_lift_long(long value, const char *domain) { return __symjit_convert(8 * sizeof value, value, domain); }

int symjit_lower(int value) { return __symjit_lower(8 * sizeof value, (unsigned)value); }
long symjit_lower_long(long value) { return __symjit_lower(64, value); }
