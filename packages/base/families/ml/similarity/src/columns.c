// The passes that centre and scale the columns of a table.
#include "numlet/base/gemm.h"
#include "numlet/base/similarity/points.h"

typedef struct {
  ptrdiff_t d;
  points_t x;
  const double *origin, *offset, *factor;
  void *out;
  // Those of a piece.
  ptrdiff_t rows;
} columns_t;

static inline double standard(const columns_t *job, const void *x, const ptrdiff_t j) {
  return (element_of(job->x.single, x, j) - job->origin[j] - job->offset[j]) * job->factor[j];
}

#define NUMLET_KERNEL "numlet/base/similarity/columns.h"
#include "numlet/base/native/each_backend.h"

bool numlet_similarity_moments(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X,
                               const double *origin, const double *offset, const double *factor, double *moments) {
  const ptrdiff_t pieces = clamped(n / 128, 1, NUMLET_MAX_PARTS);
  columns_t job = {
      d, {single, n, stride, X}, origin, offset, factor, allocate(3 * d * pieces, 0), divide_up(n, pieces)};
  if (!job.out) return false;
  numlet_parallel(pieces, (int64_t)job.rows * d, NUMLET_PICK(moments), &job);
  for (ptrdiff_t piece = 0; piece < pieces; piece++) {
    const double *own = (double *)job.out + 3 * d * piece;
    for (ptrdiff_t j = 0; j < 2 * d; j++) moments[j] += own[j];
    for (ptrdiff_t j = 2 * d; j < 3 * d; j++) moments[j] = own[j] > moments[j] ? own[j] : moments[j];
  }
  free(job.out);
  return true;
}

bool numlet_similarity_standardise(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X,
                                   const double *origin, const double *offset, const double *factor, double *Z) {
  columns_t job = {d, {single, n, stride, X}, origin, offset, factor, Z, 0};
  numlet_parallel(n, d, NUMLET_PICK(standardise), &job);
  return true;
}

bool numlet_similarity_rough_gram(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X,
                                  const double *origin, const double *offset, const double *factor, bool transposed,
                                  double *sums) {
  const ptrdiff_t p = transposed ? n : d;
  float *z = allocate(0, n * d + p * p);
  if (!z) return false;
  float *gram = z + n * d;
  columns_t job = {d, {single, n, stride, X}, origin, offset, factor, z, 0};
  numlet_parallel(n, d, NUMLET_PICK(standardise_floats), &job);
  numlet_matrix_sgram(transposed ? d : n, p, z, transposed ? 1 : d, transposed ? d : 1, gram);
  for (ptrdiff_t i = 0; i < p; i++) {
    for (ptrdiff_t j = i; j < p; j++) sums[i * p + j] += gram[i * p + j];
  }
  free(z);
  return true;
}
