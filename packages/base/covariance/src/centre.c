#include "numlet/base/covariance.h"

// Rows are taken this many at a time, so that any layout is read from the cache.
#define BAND 16
// Rows that lie along memory are best read nearly in order.
#define NARROW_BAND 4

#define NUMLET_KERNEL "numlet/base/covariance/kernel.h"
#include "numlet/base/native/each_backend.h"

void numlet_matrix_dcentre(const int64_t N, const int64_t P, const double *X, const int64_t stride1,
                           const int64_t stride2, double *Z, double *columns) {
  if (P > 0) NUMLET_PICK(centre)(N, P, X, stride1, stride2, Z, columns);
}
