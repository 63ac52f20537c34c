#ifndef NUMLET_BASE_ARG_EXTREMES_H
#define NUMLET_BASE_ARG_EXTREMES_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Continues a search of M rows for the first greatest element, or the first NaN, over 0 < N < 2^31 more columns.
typedef struct {
  // Seeks the least element, as the greatest of their negatives.
  bool negate;
  int64_t M, N;
  const void *x;
  int64_t stride1, stride2;
  // The position of the first of these columns.
  double start;
  // For each row the maximum so far, at first -infinity, and its position, at first 0.
  double *values, *positions;
} numlet_argmax_t;

void numlet_dargmax(const numlet_argmax_t *search);
void numlet_sargmax(const numlet_argmax_t *search);

#ifdef __cplusplus
}
#endif

#endif
