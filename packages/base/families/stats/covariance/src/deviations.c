#include <stdlib.h>
#include <string.h>

#include "numlet/base/covariance.h"
#include "numlet/base/gemm.h"

// Rows are taken this many at a time, so that any layout is read from the cache.
#define BAND 16
// Rows that lie along memory are best read nearly in order.
#define NARROW_BAND 4
// The most pieces into which the rows are cut. Each has sums of its own, which are added in order.
#define PIECES 8
// From this many columns a product is shared among the threads anyway, and copies of it would be large.
#define WIDE 192

#define NUMLET_KERNEL "numlet/base/covariance/kernel.h"
#include "numlet/base/native/each_backend.h"

typedef struct {
  double *columns, *deviations, *products;
} piece_t;

typedef struct {
  int64_t N, P, rows, length;
  const double *X;
  int64_t stride1, stride2;
  piece_t pieces[PIECES];
} job_t;

static int64_t least(const int64_t a, const int64_t b) { return a < b ? a : b; }
static int64_t divide_up(const int64_t n, const int64_t by) { return (n + by - 1) / by; }

static void run_pieces(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const job_t *job = context;
  for (int64_t k = begin; k < end; k++) {
    const piece_t piece = job->pieces[k];
    const int64_t first = k * job->length, last = least(job->N, first + job->length);
    for (int64_t i = first; i < last; i += job->rows) {
      const int64_t n = least(job->rows, last - i);
      const double *x = job->X + i * job->stride1;
      NUMLET_PICK(centre)(n, job->P, x, job->stride1, job->stride2, piece.deviations, piece.columns);
      if (piece.products) numlet_matrix_dgram(n, job->P, piece.deviations, i == first ? 0 : 1, piece.products);
    }
  }
}

// Adds the other pieces to the first.
static void gather(const int64_t P, const piece_t *pieces, const int64_t count) {
  const piece_t total = pieces[0];
  for (int64_t i = 0; i < P; i++) {
    for (int64_t k = 1; k < count; k++) {
      total.columns[2 * P + i] += pieces[k].columns[2 * P + i];
      for (int64_t j = i; total.products && j < P; j++) total.products[i * P + j] += pieces[k].products[i * P + j];
    }
    // What a product leaves there depends on the shape of the processor's tile.
    if (total.products) memset(total.products + i * P, 0, (size_t)i * sizeof(double));
  }
}

bool numlet_matrix_dsum_deviations(const int64_t N, const int64_t P, const int64_t rows, const double *X,
                                   const int64_t stride1, const int64_t stride2, double *columns, double *products) {
  if (N <= 0 || P <= 0 || rows <= 0) return false;
  const int64_t length = divide_up(N, products && P >= WIDE ? 1 : least(PIECES, divide_up(N, rows)));
  const int64_t count = divide_up(N, length);
  job_t job = {N, P, divide_up(length, divide_up(length, rows)), length, X, stride1, stride2, {{0}}};
  const int64_t chunk = job.rows * P, own_sums = 3 * P + (products ? P * P : 0);
  double *memory = malloc((size_t)(count * chunk + (count - 1) * own_sums) * sizeof *memory);
  if (!memory) return false;
  memset(columns + 2 * P, 0, (size_t)P * sizeof *columns);
  job.pieces[0] = (piece_t){columns, memory, products};
  for (int64_t k = 1; k < count; k++) {
    double *own = memory + chunk + (k - 1) * (own_sums + chunk);
    job.pieces[k] =
        (piece_t){memcpy(own, columns, (size_t)(3 * P) * sizeof *own), own + own_sums, products ? own + 3 * P : NULL};
  }
  // Half of the products are made, and eight of them cost as much as an element of a sum.
  numlet_parallel(count, length * P * (products ? 1 + P / 16 : 1), run_pieces, &job);
  gather(P, job.pieces, count);
  free(memory);
  return true;
}
