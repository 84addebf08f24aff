; Generated from threads/c11.c by generate.sh. Do not edit.
