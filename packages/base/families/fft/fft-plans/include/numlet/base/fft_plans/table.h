// What is behind the public functions of the four transforms.
#ifndef NUMLET_BASE_FFT_PLANS_TABLE_H
#define NUMLET_BASE_FFT_PLANS_TABLE_H

#include "numlet/base/fft_plans.h"
#include "numlet/base/fourier.h"

// Each public plan is one of these, in one block of memory.
typedef struct {
  int64_t n, length;
  double values[];
} numlet_fft_table_t;

// For n from 1 to the limit. NULL if there is no memory.
numlet_fft_table_t *numlet_fft_table(int64_t n, bool is_real);

// Checks a call, and transforms M lanes by a plan of that kind.
numlet_status_t numlet_fft_planned(numlet_fourier_kind_t kind, const void *plan, int64_t M, const void *X,
                                   int64_t strideX1, int64_t strideX2, void *Y, int64_t strideY1, int64_t strideY2);

// The same for one lane, with a plan of its own. A negative stride starts at the far end.
numlet_status_t numlet_fft_once(numlet_fourier_kind_t kind, int64_t N, const void *X, int64_t strideX, void *Y,
                                int64_t strideY);

#endif
