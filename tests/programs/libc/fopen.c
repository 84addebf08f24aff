// RUN: run
// VERDICT: unknown
// CHECK: fopen: a program cannot use files

#include <stdio.h>

int main(void) { return fopen("data.txt", "r") == NULL; }
