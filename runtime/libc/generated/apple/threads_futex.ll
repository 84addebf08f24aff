; Generated from threads/futex.c by generate.sh. Do not edit.
