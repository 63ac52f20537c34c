// Convolution by its definition. Each sum runs in the order of the kernel, as in lib/direct.ts.
#include "numlet/base/fourier.h"

#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif

// The products that take as long as one element of a sum.
#define PRODUCTS_PER_ELEMENT 2

typedef struct {
  ptrdiff_t N, K, first;
  const double *x, *kernel;
  double *out;
} convolution_t;

static inline ptrdiff_t least(const ptrdiff_t a, const ptrdiff_t b) { return a < b ? a : b; }
static inline ptrdiff_t most(const ptrdiff_t a, const ptrdiff_t b) { return a > b ? a : b; }

// Adds the products with kernel[from] up to kernel[to], of those that term t has.
static inline double partial(const convolution_t *c, const ptrdiff_t t, const ptrdiff_t from, const ptrdiff_t to,
                             double sum) {
  for (ptrdiff_t j = most(from, t + 1 - c->N), end = least(to, t + 1); j < end; j++) sum += c->kernel[j] * c->x[t - j];
  return sum;
}

#define NUMLET_KERNEL "numlet/base/fourier/convolve.h"
#include "numlet/base/native/each_backend.h"

void numlet_fourier_convolve(const ptrdiff_t N, const double *x, const ptrdiff_t K, const double *kernel,
                             const ptrdiff_t count, double *out, const ptrdiff_t first) {
  convolution_t c = {N, K, first, x, kernel, out};
  numlet_parallel(count, 1 + K / PRODUCTS_PER_ELEMENT, NUMLET_PICK(convolve), &c);
}
