// A view of doubles, as lib/matrix.ts of base/linalg. A vector has one column.
#ifndef NUMLET_BASE_LINALG_DRIVERS_MATRIX_H
#define NUMLET_BASE_LINALG_DRIVERS_MATRIX_H

#include <math.h>

#include "numlet/base/linalg.h"

typedef struct {
  double *data;
  ptrdiff_t rows, columns, stride1, stride2;
} matrix_t;

#define AT(a, i, j) ((a).data[(i) * (a).stride1 + (j) * (a).stride2])

// A vector of scales or weights that has one value in every place. It lasts as long as the block that it stands in.
#define EVERYWHERE(value) ((matrix_t){(double[]){value}, 1, 1, 0, 0})
#define ONES EVERYWHERE(1)

// Stands for a result that is not wanted.
#define UNWANTED ((matrix_t){NULL, 0, 0, 0, 0})

static inline ptrdiff_t lesser(const ptrdiff_t a, const ptrdiff_t b) { return a < b ? a : b; }

static inline ptrdiff_t greater(const ptrdiff_t a, const ptrdiff_t b) { return a > b ? a : b; }

// Where a recursion cuts n: near the middle, on a whole number of the product's tiles.
static inline ptrdiff_t half(const ptrdiff_t n) { return (n + 15) / 16 * 8; }

// An empty block keeps the pointer, as its corner may lie outside the memory.
static inline matrix_t block(const matrix_t a, const ptrdiff_t i, const ptrdiff_t j, const ptrdiff_t rows,
                             const ptrdiff_t columns) {
  return (matrix_t){rows > 0 && columns > 0 ? &AT(a, i, j) : a.data, rows, columns, a.stride1, a.stride2};
}

// The block from (i, j) to the last row and column.
static inline matrix_t from(const matrix_t a, const ptrdiff_t i, const ptrdiff_t j) {
  return block(a, i, j, a.rows - i, a.columns - j);
}

static inline matrix_t first_rows(const matrix_t a, const ptrdiff_t rows) { return block(a, 0, 0, rows, a.columns); }

static inline matrix_t column(const matrix_t a, const ptrdiff_t j) { return block(a, 0, j, a.rows, 1); }

static inline matrix_t transposed(const matrix_t a) {
  return (matrix_t){a.data, a.columns, a.rows, a.stride2, a.stride1};
}

static inline matrix_t fill(const matrix_t a, const double value) {
  for (ptrdiff_t j = 0; j < a.columns; j++) {
    for (ptrdiff_t i = 0; i < a.rows; i++) AT(a, i, j) = value;
  }
  return a;
}

static inline matrix_t set_identity(const matrix_t a) {
  fill(a, 0);
  for (ptrdiff_t i = 0; i < lesser(a.rows, a.columns); i++) AT(a, i, i) = 1;
  return a;
}

static inline matrix_t clear_below(const matrix_t a) {
  for (ptrdiff_t j = 0; j < lesser(a.rows, a.columns); j++) fill(block(a, j + 1, j, a.rows - j - 1, 1), 0);
  return a;
}

// The largest magnitude in a vector; NaN if it has one.
static inline double max_abs_of(const matrix_t x) {
  double most = 0;
  for (ptrdiff_t i = 0; i < x.rows && most == most; i++) {
    if (!(fabs(AT(x, i, 0)) <= most)) most = fabs(AT(x, i, 0));
  }
  return most;
}

static inline double squares_of(const matrix_t x) {
  double sum = 0;
  for (ptrdiff_t i = 0; i < x.rows; i++) sum += AT(x, i, 0) * AT(x, i, 0);
  return sum;
}

// c = alpha a b + beta c.
static inline matrix_t product(const double alpha, const matrix_t a, const matrix_t b, const double beta,
                               const matrix_t c) {
  numlet_linalg_product(c.rows, c.columns, a.columns, alpha, a.data, a.stride1, a.stride2, b.data, b.stride1, b.stride2,
                        beta, c.data, c.stride1, c.stride2);
  return c;
}

// Sets y(i, j) to x(i, j) down(i) across(j), and returns y, whose rows or columns are contiguous.
static inline matrix_t copy_scaled(const matrix_t x, const matrix_t y, const matrix_t down, const matrix_t across) {
  if (y.stride1 == 1 && (y.rows > 1 || y.stride2 != 1)) {
    numlet_linalg_copy(x.rows, x.columns, x.data, x.stride1, x.stride2, y.data, y.stride2, down.data, down.stride1,
                       across.data, across.stride1);
  } else {
    numlet_linalg_copy(x.columns, x.rows, x.data, x.stride2, x.stride1, y.data, y.stride1, across.data, across.stride1,
                       down.data, down.stride1);
  }
  return y;
}

static inline matrix_t copy(const matrix_t x, const matrix_t y) { return copy_scaled(x, y, ONES, ONES); }

// The power of two that brings a magnitude into [1, 2), or the nearest one from 2^-1022 to 2^1022.
static inline double scale_for(const double magnitude) {
  return ldexp(1, -ilogb(fmin(fmax(magnitude, 0x1p-1022), 0x1p1022)));
}

// Replaces each magnitude by its scale.
static inline matrix_t to_scales(const matrix_t sums) {
  for (ptrdiff_t i = 0; i < sums.rows; i++) AT(sums, i, 0) = scale_for(AT(sums, i, 0));
  return sums;
}

#endif
