#include "numlet/base/fourier.h"

typedef double complex_t __attribute__((vector_size(16), aligned(8)));
typedef numlet_fourier_pass_t pass_t;
typedef numlet_fourier_plan_t plan_t;

#define MAX_FIXED_RADIX 5
#ifdef __clang__
#define UNROLLED _Pragma("clang loop unroll(full)")
#else
#define UNROLLED _Pragma("GCC unroll 5")
#endif

#define NUMLET_WITH_AVX512
#define NUMLET_KERNEL "numlet/base/fourier/kernel.h"
#include "numlet/base/native/each_backend.h"

size_t numlet_fourier_work(const plan_t *plan) {
  const size_t size = (size_t)plan->size;
  if (plan->kind >= NUMLET_FOURIER_REAL_FORWARD && plan->n % 2) return 2 * (2 * size + (size_t)plan->terms);
  // Plain passes take the output as their second array.
  return 2 * (plan->size > plan->points ? 2 * size : size);
}

void numlet_fourier_lane(const plan_t *plan, const double *x, double *y, double *work) {
  NUMLET_PICK(lane)(plan, x, y, (complex_t *)work);
}
