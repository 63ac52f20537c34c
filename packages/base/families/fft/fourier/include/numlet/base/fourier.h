#ifndef NUMLET_BASE_FOURIER_H
#define NUMLET_BASE_FOURIER_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

#define NUMLET_FOURIER_MAX_LENGTH (INT64_C(1) << 28)
#define NUMLET_FOURIER_MAX_RADIX 61
#define NUMLET_FOURIER_MAX_PASSES 32

// The real kinds go between n real numbers and the first n / 2 + 1 terms of their spectrum.
typedef enum {
  NUMLET_FOURIER_FORWARD,
  NUMLET_FOURIER_INVERSE,
  NUMLET_FOURIER_REAL_FORWARD,
  NUMLET_FOURIER_REAL_INVERSE,
} numlet_fourier_kind_t;

// The fields are those of Pass and Plan in lib/types.ts. The pointers lead into the table.
typedef struct {
  ptrdiff_t radix, span;
  const double *roots;
} numlet_fourier_pass_t;

typedef struct {
  numlet_fourier_kind_t kind;
  ptrdiff_t n, points, terms, size, pass_count;
  numlet_fourier_pass_t passes[NUMLET_FOURIER_MAX_PASSES];
  const double *chirp, *filter, *untangling;
} numlet_fourier_plan_t;

// The elements of a lane, and the doubles in each: 2 if it is complex.
typedef struct {
  ptrdiff_t length, parts;
} numlet_fourier_extent_t;

static inline numlet_fourier_extent_t numlet_fourier_input(const numlet_fourier_kind_t kind, const ptrdiff_t n) {
  const numlet_fourier_extent_t extent = {kind == NUMLET_FOURIER_REAL_INVERSE ? n / 2 + 1 : n,
                                          kind == NUMLET_FOURIER_REAL_FORWARD ? 1 : 2};
  return extent;
}

static inline numlet_fourier_extent_t numlet_fourier_output(const numlet_fourier_kind_t kind, const ptrdiff_t n) {
  const numlet_fourier_extent_t extent = {kind == NUMLET_FOURIER_REAL_FORWARD ? n / 2 + 1 : n,
                                          kind == NUMLET_FOURIER_REAL_INVERSE ? 1 : 2};
  return extent;
}

// Reads a table that lib/plan.ts has made, for n from 1 to the limit. False if it cannot be one for this kind and n.
bool numlet_fourier_read_plan(numlet_fourier_plan_t *plan, numlet_fourier_kind_t kind, ptrdiff_t n, const double *table,
                              int64_t table_length);

// The doubles of work space that one lane needs.
size_t numlet_fourier_work(const numlet_fourier_plan_t *plan);

// Transforms one contiguous lane. No two of x, y and work may overlap.
void numlet_fourier_lane(const numlet_fourier_plan_t *plan, const double *x, double *y, double *work);

// Transforms `count` lanes, whose strides count elements. No element of y may come twice, or be one of x. False if
// memory ran out, which leaves y unfinished.
bool numlet_fourier_lanes(const numlet_fourier_plan_t *plan, int64_t count, const double *x, int64_t strideX1,
                          int64_t strideX2, double *y, int64_t strideY1, int64_t strideY2);

// The same from a table, for lanes that follow each other, on the caller's thread.
bool numlet_fourier_rows(numlet_fourier_kind_t kind, ptrdiff_t n, ptrdiff_t count, const double *table,
                         ptrdiff_t table_length, const double *x, double *y);

// Writes the one-sided squared spectra of `count` segments, which start `step` apart, each less its mean and times the
// weights. The plan is of the real forward kind, and `out` lies apart from the rest. False if memory ran out.
bool numlet_fourier_densities(const numlet_fourier_plan_t *plan, const double *weights, int64_t count, int64_t step,
                              const double *x, double *out);

// Writes `count` terms of the full convolution, from `first` on, to `out`, which lies apart from the operands.
void numlet_fourier_convolve(ptrdiff_t N, const double *x, ptrdiff_t K, const double *kernel, ptrdiff_t count,
                             double *out, ptrdiff_t first);

#ifdef __cplusplus
}
#endif

#endif
