// In this order, as each uses the one before.
// clang-format off
#include "numlet/base/fourier/vectors.h"
#include "numlet/base/fourier/passes.h"
#include "numlet/base/fourier/sweeps.h"
#include "numlet/base/fourier/complex.h"
#include "numlet/base/fourier/real.h"
// clang-format on

static void SIMD(lane)(const plan_t *plan, const double *x, double *y, complex_t *work) {
  const bool is_even = plan->n % 2 == 0;
  if (plan->kind == NUMLET_FOURIER_FORWARD)
    SIMD(forward)(plan, (const complex_t *)x, (complex_t *)y, work);
  else if (plan->kind == NUMLET_FOURIER_INVERSE)
    SIMD(inverse)(plan, (const complex_t *)x, (complex_t *)y, work);
  else if (plan->kind == NUMLET_FOURIER_REAL_FORWARD)
    (is_even ? SIMD(even_forward) : SIMD(odd_forward))(plan, x, (complex_t *)y, work);
  else
    (is_even ? SIMD(even_inverse) : SIMD(odd_inverse))(plan, (const complex_t *)x, y, work);
}
