; Generated from cxx/thread.cpp by generate.sh. Do not edit.
