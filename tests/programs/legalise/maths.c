// The functions of math.h, their further results, and errno.
// RUN: exec
// CHECK: 0.909297 1024 1.259921 0.995322
// CHECK: 0.75 3, -0.25 -2, -1 4
// CHECK: 3 2 -3 0.5
// CHECK: errno 0 EDOM ERANGE ERANGE ERANGE
// RUN: run -DUNSUPPORTED
// VERDICT: unknown
// CHECK: sin of a float with 80 bits
#include <errno.h>
#include <math.h>
#include <stdio.h>

static void show_errno(double result) {
  volatile double kept = result;
  printf(errno == EDOM ? " EDOM" : errno == ERANGE ? " ERANGE" : " 0");
  errno = 0;
}

int main(void) {
  volatile double two = 2;
#ifdef UNSUPPORTED
  return sinl(two) > 0;
#endif
  double (*volatile indirect)(double) = sin;
  printf("%f %g %f %f\n", indirect(two), powf(two, 10), cbrt(two), erf(two));
  int exponent, quotient;
  double whole, fraction = frexp(3 * two, &exponent), part = modf(-two - 0.25, &whole);
  double rest = remquo(7, two, &quotient);
  printf("%g %d, %g %g, %g %d\n", fraction, exponent, part, whole, rest, quotient);
  printf("%ld %ld %g %g\n", lround(two + 0.5), lrint(two + 0.5), floor(-two - 0.5), fmod(4.5, two));
  printf("errno");
  errno = 0;
  show_errno(sqrt(two));
  show_errno(sqrt(-two));
  show_errno(log(two - 2));
  show_errno(exp(-1000 * two));
  show_errno(nextafter(two * 5e-324, INFINITY));
}
