/* Constant tables: f(first), f(first + 1), and so on. */
#pragma once

#define TABLE_4(f, first) f((first)), f((first + 1)), f((first + 2)), f((first + 3))
#define TABLE_16(f, first) TABLE_4(f, first), TABLE_4(f, first + 4), TABLE_4(f, first + 8), TABLE_4(f, first + 12)
#define TABLE_64(f, first) \
    TABLE_16(f, first), TABLE_16(f, first + 16), TABLE_16(f, first + 32), TABLE_16(f, first + 48)
#define TABLE_128(f, first) TABLE_64(f, first), TABLE_64(f, first + 64)
