#!/bin/sh
# Compiles each lesson's C file to the LLVM text that ships beside it. Set CLANG to choose the compiler.
set -eu
cd "$(dirname "$0")/lessons"
for source in *.c; do
    # With `.` as the compilation directory, the text names no path, and symjit finds the source beside it.
    "${CLANG:-clang-19}" --target=x86_64-linux-gnu -S -emit-llvm -O0 -g -gdwarf-4 -fno-discard-value-names \
        -fno-ident -fdebug-compilation-dir=. -fdebug-prefix-map=/usr/include=include -I ../../include \
        "$source" -o "${source%.c}.ll"
done
