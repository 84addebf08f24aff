#!/bin/sh
# Compiles the guest library to the .ll files that are built into symjit.
#
# Usage: generate.sh [-o DIRECTORY] [SOURCE...]
# By default every .c and .cpp file is compiled into generated/. c/string.c gives string.ll, and cxx/new.c cxx_new.ll.
# A source is named as from this directory. The units of other platforms than the first in platforms.txt go in folders.
set -eu
out=
if [ "${1-}" = -o ]; then
    out=$(cd "$2" && pwd)
    shift 2
fi
cd "$(dirname "$0")"
[ $# -gt 0 ] || set -- $(find c cxx linux rust threads -name '*.c' -o -name '*.cpp' | sort)

# -O1 turns branches into selects, which do not fork a path. The -fno flags keep the optimiser from
# calling the function that it is compiling, and from growing the code.
flags="-S -emit-llvm -O1 -ffreestanding -nostdlibinc -fno-builtin -fno-pic
    -fno-jump-tables -fno-unroll-loops -fno-strict-aliasing -fno-stack-protector -ffp-contract=off -fforce-enable-int128
    -I. -Ic -Ithreads -Wall -Wextra -Wno-unused-parameter -Werror"

# Each unit is parsed at start-up, so everything that has no meaning to symjit goes. So do `nsw` and
# `nuw`, under which the overflow check would blame the user for the library's arithmetic.
hints='dso_local|local_unnamed_addr|noundef|nocapture|nofree|noalias|nonnull|readonly|readnone|writeonly|returned'
hints="$hints|immarg|tail|notail|fastcc|nsw|nuw|hidden|dereferenceable(_or_null)?\([0-9]+\)"

compile() {
    echo "; Generated from $source by generate.sh. Do not edit."
    text=$(clang-16 $flags $own $language "$source" -o -)
    printf '%s\n' "$text" | sed -E \
        -e '/^(;|!|\$|source_filename|target |attributes |$)/d' \
        -e '/llvm\.(lifetime|assume|experimental\.noalias)/d' \
        -e '/^@/s/(, comdat(\([^)]*\))?)?(, align [0-9]+)?$//' \
        -e '/^@.* c"/b' \
        -e 's/ +; preds = .*//; s/, ![a-z_.]+ ![0-9]+//g; s/ #[0-9]+//; s/ comdat(\([^)]*\))?//' \
        -e '/ atomic /!s/,? align [0-9]+//g' \
        -e ':hint' -e "s/ ($hints)([ ,)]|\$)/\\3/" -e 't hint' \
        -e 's/^ +/  /'
}

has_source() {
    for start in $(printf %s "$sources" | tr , ' '); do
        case $source in "$start"*) return 0 ;; esac
    done
    return 1
}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
for source; do
    unit=$(printf %s "${source#c/}" | tr / _)
    case $source in
        *.cpp) language="-std=c++17 -fsized-deallocation" ;;
        *) language="-std=gnu11" ;;
    esac
    grep -v '^#' platforms.txt | while read -r platform parent sources own; do
        folder=${out:-generated}/$platform
        [ "$parent" != - ] || folder=${out:-generated}
        target=$folder/${unit%.*}.ll
        # A platform without the source hands its parent's unit down.
        if has_source; then compile >"$scratch/$platform"; else cp "$scratch/$parent" "$scratch/$platform"; fi
        if cmp -s "$scratch/$platform" "$scratch/$parent"; then
            rm -f "$target"
        else
            mkdir -p "$folder" && cp "$scratch/$platform" "$target"
        fi
    done
done
