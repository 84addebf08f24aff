/* Variable arguments that work on every target. This stands in for the compiler's header.
 *
 * A list is the target's own `va_list`, in room for any. transform/src/preparation/variadic.rs fills and reads it. */
#pragma once

#include "services.h"

typedef struct {
    word room[4];
} va_list[1];

SERVICE uint32_t __symjit_va_arg_32(void *list);
SERVICE uint64_t __symjit_va_arg_64(void *list);
SERVICE void *__symjit_va_arg_pointer(void *list);
SERVICE double __symjit_va_arg_double(void *list);
SERVICE long double __symjit_va_arg_x87(void *list);
SERVICE bool __symjit_passes_cursor(void);

#define OWN_LIST(list) (*(__builtin_va_list *)(list))
#define va_start(list, last) __builtin_va_start(OWN_LIST(list), last)
#define va_copy(target, source) __builtin_va_copy(OWN_LIST(target), OWN_LIST(source))
#define va_end(list) __builtin_va_end(OWN_LIST(list))

#define IS_POINTER(type) (__builtin_classify_type((type)0) == __builtin_classify_type((void *)0))
#define INTEGER_READER(type) __builtin_choose_expr(sizeof(type) == 8, __symjit_va_arg_64, __symjit_va_arg_32)
#define va_arg(list, type)                                                                            \
    ((type) _Generic((type)0, double: __symjit_va_arg_double, long double: __symjit_va_arg_x87,       \
                     default: __builtin_choose_expr(IS_POINTER(type), __symjit_va_arg_pointer, INTEGER_READER(type)))(list))

/* A `va_list` parameter that the program has passed. On many targets that is no list, but what a list holds. */
#define RECEIVED(list) (__symjit_passes_cursor() ? (void *)&(void *){list} : (void *)(list))
