// A set of points, in either precision.
#ifndef NUMLET_BASE_SIMILARITY_POINTS_H
#define NUMLET_BASE_SIMILARITY_POINTS_H

#include <stdatomic.h>
#include <stdlib.h>

#include "numlet/base/similarity.h"

// Keeps the WebAssembly small.
#define NOT_INLINED __attribute__((noinline, unused))

typedef struct {
  bool single;
  ptrdiff_t count, stride;
  const void *data;
} points_t;

static inline const void *row_of(const points_t *points, const ptrdiff_t i) {
  return (const char *)points->data + i * points->stride * (points->single ? 4 : 8);
}

static inline double element_of(const bool single, const void *row, const ptrdiff_t j) {
  return single ? (double)((const float *)row)[j] : ((const double *)row)[j];
}

// A vector of a row's elements, as doubles.
#define ELEMENTS_OF(single, row, j) \
  ((single) ? vf64_load((const float *)(row) + (j), 1) : vf64_load((const double *)(row) + (j), 1))

static inline ptrdiff_t least(const ptrdiff_t a, const ptrdiff_t b) { return a < b ? a : b; }
static inline ptrdiff_t clamped(const ptrdiff_t n, const ptrdiff_t low, const ptrdiff_t high) {
  return n < low ? low : least(n, high);
}
static inline ptrdiff_t divide_up(const ptrdiff_t n, const ptrdiff_t by) { return (n + by - 1) / by; }
static inline ptrdiff_t round_up(const ptrdiff_t n, const ptrdiff_t unit) { return divide_up(n, unit) * unit; }

// Never asks for no bytes, so NULL always means failure.
static inline void *allocate(const ptrdiff_t doubles, const ptrdiff_t floats) {
  return malloc((size_t)doubles * sizeof(double) + (size_t)floats * sizeof(float) + 1);
}

#endif
