// Sorting and selection of doubles, and what is built on them. Element (i, j) of a matrix is X[i * stride1 + j *
// stride2], and each of its M rows is a lane. A function that returns false has run out of memory.
#ifndef NUMLET_BASE_ORDER_H
#define NUMLET_BASE_ORDER_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// The most elements that argsort, or a moving window, can number.
#define NUMLET_ORDER_MAX_INDEX INT32_MAX

// In the order of METHODS in lib/position.ts.
typedef enum {
  NUMLET_ORDER_LINEAR,
  NUMLET_ORDER_LOWER,
  NUMLET_ORDER_HIGHER,
  NUMLET_ORDER_NEAREST,
  NUMLET_ORDER_MIDPOINT
} numlet_order_method_t;

// Sorts each lane, with -0 before 0 and NaN last, or in the reverse of that order. No element may come twice.
bool numlet_order_sort(int64_t M, int64_t N, bool decreasing, double *X, int64_t stride1, int64_t stride2);

// Writes the positions that sort each lane, with ties in their order, to a row of the contiguous Out.
void numlet_order_argsort(int64_t M, int64_t N, const double *X, int64_t stride1, int64_t stride2, double *Out);

// Writes the quantiles of each lane at the K probabilities P, each from 0 to 1, to a row of Out.
bool numlet_order_quantiles(int64_t M, int64_t N, const double *X, int64_t strideX1, int64_t strideX2, int64_t K,
                            const double *P, numlet_order_method_t method, bool skip_nan, double *Out,
                            int64_t strideOut1, int64_t strideOut2);

// Writes the quantile of the window that ends at each element, or NaN if it has fewer than min_count values.
bool numlet_order_moving(int64_t M, int64_t N, int64_t window, int64_t min_count, double p,
                         numlet_order_method_t method, const double *X, int64_t strideX1, int64_t strideX2, double *Out,
                         int64_t strideOut1, int64_t strideOut2);

// Adds to each of `bins` counts the elements between its two edges. Only the last bin holds its upper edge.
void numlet_order_histogram(int64_t N, const double *X, int64_t stride, int64_t bins, const double *edges,
                            double *counts);

#ifdef __cplusplus
}
#endif

#endif
