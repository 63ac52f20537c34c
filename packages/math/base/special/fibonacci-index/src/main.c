#include "numlet/math/base/special/fibonacci_index.h"

#include <math.h>

// ln(phi), and the logarithm of sqrt(5) to the base phi, where phi is the golden ratio.
#define LN_PHI 0.48121182505960347
#define LOG_SQRT5 1.6722759381845549

double numlet_base_fibonacci_index(const double F) {
  if (!isfinite(F) || F <= 1 || F != floor(F)) return NAN;
  // Binet's formula gives phi^n = sqrt(5) F + 1/2, nearly. sqrt(5) stays outside the logarithm, or it could overflow.
  return floor(log(F + 0.22360679774997896) / LN_PHI + LOG_SQRT5 + 0.5);
}
