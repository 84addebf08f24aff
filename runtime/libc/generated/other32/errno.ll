; Generated from c/errno.c by generate.sh. Do not edit.
@__symjit_concrete = global i32 0
@__symjit_errno = thread_local global i32 0
