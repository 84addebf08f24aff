; Generated from c/fenv.c by generate.sh. Do not edit.
