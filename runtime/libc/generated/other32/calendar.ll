; Generated from c/calendar.c by generate.sh. Do not edit.
