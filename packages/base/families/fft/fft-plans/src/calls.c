#include <stdlib.h>
#include <string.h>

#include "numlet/base/fft_plans/table.h"

static numlet_status_t create(const int64_t N, const bool is_real, numlet_fft_table_t **table) {
  *table = NULL;
  if (N < 1 || N > NUMLET_FOURIER_MAX_LENGTH) return NUMLET_INVALID_ARGUMENT;
  *table = numlet_fft_table(N, is_real);
  return *table ? NUMLET_OK : NUMLET_NO_MEMORY;
}

numlet_status_t numlet_zfft_plan_create(int64_t N, numlet_zfft_plan_t **plan) {
  if (!plan) return NUMLET_INVALID_ARGUMENT;
  numlet_fft_table_t *table;
  const numlet_status_t status = create(N, false, &table);
  *plan = (numlet_zfft_plan_t *)table;
  return status;
}

numlet_status_t numlet_drfft_plan_create(int64_t N, numlet_drfft_plan_t **plan) {
  if (!plan) return NUMLET_INVALID_ARGUMENT;
  numlet_fft_table_t *table;
  const numlet_status_t status = create(N, true, &table);
  *plan = (numlet_drfft_plan_t *)table;
  return status;
}

void numlet_zfft_plan_destroy(numlet_zfft_plan_t *plan) { free(plan); }

void numlet_drfft_plan_destroy(numlet_drfft_plan_t *plan) { free(plan); }

// The bytes that M lanes reach.
static numlet_span_t span_of(const double *first, const int64_t M, const numlet_fourier_extent_t extent,
                             const int64_t stride1, const int64_t stride2) {
  const size_t size = (size_t)extent.parts * sizeof *first;
  const numlet_span_t one = numlet_span(first, size, extent.length, stride2);
  const numlet_span_t last = numlet_span(first + (M - 1) * stride1 * extent.parts, size, extent.length, stride2);
  return stride1 < 0 ? (numlet_span_t){last.begin, one.end} : (numlet_span_t){one.begin, last.end};
}

// Whether the lanes lie one after another, or side by side, so that no element comes twice.
static bool are_distinct(const int64_t M, const int64_t N, const int64_t stride1, const int64_t stride2) {
  if ((M > 1 && stride1 == 0) || (N > 1 && stride2 == 0)) return false;
  return M == 1 || N == 1 || llabs(stride1) > (N - 1) * llabs(stride2) || llabs(stride2) > (M - 1) * llabs(stride1);
}

// The lanes end to end, in new memory, or NULL if there is none.
static double *copy_of(const double *x, const int64_t M, const numlet_fourier_extent_t extent, const int64_t stride1,
                       const int64_t stride2) {
  const size_t size = (size_t)extent.parts * sizeof *x;
  size_t bytes;
  double *copy = __builtin_mul_overflow(M, (size_t)extent.length * size, &bytes) ? NULL : malloc(bytes);
  for (int64_t i = 0; copy && i < M; i++) {
    for (int64_t j = 0; j < extent.length; j++)
      memcpy(copy + (i * extent.length + j) * extent.parts, x + (i * stride1 + j * stride2) * extent.parts, size);
  }
  return copy;
}

numlet_status_t numlet_fft_planned(numlet_fourier_kind_t kind, const void *plan, int64_t M, const void *X,
                                   int64_t strideX1, int64_t strideX2, void *Y, int64_t strideY1, int64_t strideY2) {
  const numlet_fft_table_t *table = plan;
  numlet_fourier_plan_t read;
  if (!table || M < 0 || !numlet_fourier_read_plan(&read, kind, table->n, table->values, table->length))
    return NUMLET_INVALID_ARGUMENT;
  if (M == 0) return NUMLET_OK;
  const numlet_fourier_extent_t in = numlet_fourier_input(kind, table->n), out = numlet_fourier_output(kind, table->n);
  if (!X || !Y || !are_distinct(M, out.length, strideY1, strideY2)) return NUMLET_INVALID_ARGUMENT;

  bool done;
  if (numlet_overlap(span_of(X, M, in, strideX1, strideX2), span_of(Y, M, out, strideY1, strideY2))) {
    double *copy = copy_of(X, M, in, strideX1, strideX2);
    done = copy && numlet_fourier_lanes(&read, M, copy, in.length, 1, Y, strideY1, strideY2);
    free(copy);
  } else {
    done = numlet_fourier_lanes(&read, M, X, strideX1, strideX2, Y, strideY1, strideY2);
  }
  return done ? NUMLET_OK : NUMLET_NO_MEMORY;
}

numlet_status_t numlet_fft_once(numlet_fourier_kind_t kind, int64_t N, const void *X, int64_t strideX, void *Y,
                                int64_t strideY) {
  if (!X || !Y) return NUMLET_INVALID_ARGUMENT;
  numlet_fft_table_t *table;
  numlet_status_t status = create(N, kind >= NUMLET_FOURIER_REAL_FORWARD, &table);
  if (status != NUMLET_OK) return status;
  const numlet_fourier_extent_t in = numlet_fourier_input(kind, N), out = numlet_fourier_output(kind, N);
  const double *x = (const double *)X + numlet_start(in.length, strideX) * in.parts;
  double *y = (double *)Y + numlet_start(out.length, strideY) * out.parts;
  status = numlet_fft_planned(kind, table, 1, x, 0, strideX, y, 0, strideY);
  free(table);
  return status;
}
