// RUN: exec
// CHECK: 0.1000000000000000055511 1e+23 4.94066e-324 0x1.8p+1 2 -inf
// CHECK: 0.33333333333333333334 9007199254740992

#include <stdio.h>
#include <stdlib.h>

int main(void) {
    const char *volatile tie = "9007199254740993";
    printf("%.22f %g %g %a %.0f %f\n", 0.1, 1e23, 5e-324, 3.0, 2.5, atof("-1e999"));
    printf("%.20Lf %.0f\n", 1 / strtold("3", NULL), strtod(tie, NULL));
}
