#!/bin/sh
# Compiles the guest library to the .ll files that are built into symjit.
#
# Usage: generate.sh [-o DIRECTORY] [SOURCE...]
# By default every .c and .cpp file is compiled into generated/. c/string.c gives string.ll, and cxx/new.c cxx_new.ll.
# A source is named as from this directory.
set -eu
out=
if [ "${1-}" = -o ]; then
    out=$(cd "$2" && pwd)
    shift 2
fi
cd "$(dirname "$0")"
[ $# -gt 0 ] || set -- $(find c cxx rust threads -name '*.c' -o -name '*.cpp' | sort)

# -O1 turns branches into selects, which do not fork a path. The -fno flags keep the optimiser from
# calling the function that it is compiling, and from growing the code.
flags="--target=x86_64-unknown-linux-gnu -S -emit-llvm -O1 -ffreestanding -nostdlibinc -fno-builtin -fno-pic
    -fno-jump-tables -fno-unroll-loops -fno-strict-aliasing -fno-stack-protector -ffp-contract=off
    -I. -Ic -Ithreads -Wall -Wextra -Wno-unused-parameter -Werror"

# Each unit is parsed at start-up, so everything that has no meaning to symjit goes. So do `nsw` and
# `nuw`, under which the overflow check would blame the user for the library's arithmetic.
hints='dso_local|local_unnamed_addr|noundef|nocapture|nofree|noalias|nonnull|readonly|readnone|writeonly|returned'
hints="$hints|immarg|tail|notail|fastcc|nsw|nuw|hidden|dereferenceable(_or_null)?\([0-9]+\)"

for source; do
    unit=$(printf %s "${source#c/}" | tr / _)
    case $source in
        *.cpp) language="-std=c++17 -fsized-deallocation" ;;
        *) language="-std=gnu11" ;;
    esac
    text=$(clang-16 $flags $language "$source" -o -)
    target=${out:-generated}/${unit%.*}.ll
    echo "; Generated from $source by generate.sh. Do not edit." >"$target"
    printf '%s\n' "$text" | sed -E \
        -e '/^(;|!|\$|source_filename|target |attributes |$)/d' \
        -e '/llvm\.(lifetime|assume|experimental\.noalias)/d' \
        -e '/^@/s/(, comdat(\([^)]*\))?)?(, align [0-9]+)?$//' \
        -e '/^@.* c"/b' \
        -e 's/ +; preds = .*//; s/, ![a-z_.]+ ![0-9]+//g; s/ #[0-9]+//; s/ comdat(\([^)]*\))?//' \
        -e '/ atomic /!s/,? align [0-9]+//g' \
        -e ':hint' -e "s/ ($hints)([ ,)]|\$)/\\3/" -e 't hint' \
        -e 's/^ +/  /' >>"$target"
done
