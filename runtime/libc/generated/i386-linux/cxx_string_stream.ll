; Generated from cxx/string_stream.c by generate.sh. Do not edit.
