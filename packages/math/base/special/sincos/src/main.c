#include <math.h>

#include "numlet/math/base/special/sincos.h"

void numlet_base_sincos(double x, double *sine, double *cosine) {
  *sine = sin(x);
  *cosine = cos(x);
}
