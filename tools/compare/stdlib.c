// Calls stdlib's C kernels in a loop.
#include <stdint.h>

#include "stdlib/blas/ext/base/dvander.h"
#include "stdlib/blas/ext/base/znancount.h"
#include "stdlib/stats/strided/dcovarmtk.h"

double repeat_dvander(int64_t count, int64_t rows, int64_t M, int64_t N, const double *x, int64_t stride, double *out) {
  while (count-- > 0)
    stdlib_strided_dvander(rows ? CblasRowMajor : CblasColMajor, 1, M, N, x, stride, out, rows ? N : M);
  return 0;
}

double repeat_znancount(int64_t count, int64_t N, const stdlib_complex128_t *x, int64_t stride) {
  double result = 0;
  while (count-- > 0) result = stdlib_strided_znancount(N, x, stride);
  return result;
}

double repeat_dcovarmtk(int64_t count, int64_t N, const double *x, const double *y, int64_t stride) {
  double result = 0;
  while (count-- > 0) result = stdlib_strided_dcovarmtk(N, 1, 0.99, x, stride, 1.01, y, stride);
  return result;
}
