#ifndef NUMLET_FFT_IRFFT_H
#define NUMLET_FFT_IRFFT_H

#include "numlet/base/fft_plans.h"
#include "numlet/complex/float64/ctor.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes to Y the N real elements whose transform starts with the N / 2 + 1 terms of X. It ignores the imaginary part
// of term 0, and for an even N that of term N / 2. N is from 1 to 2^28. Y may overlap X. It makes a plan for this one
// call.
numlet_status_t numlet_strided_dirfft(int64_t N, const numlet_complex128_t *X, int64_t strideX, double *Y,
                                      int64_t strideY);

// The same for each of M rows, by a plan from numlet_drfft_plan_create, which gives N. X and Y point to element (0, 0),
// and the first stride leads to the next row. The rows of Y lie one after another, or side by side.
numlet_status_t numlet_matrix_dirfft(const numlet_drfft_plan_t *plan, int64_t M, const numlet_complex128_t *X,
                                     int64_t strideX1, int64_t strideX2, double *Y, int64_t strideY1, int64_t strideY2);

#ifdef __cplusplus
}
#endif

#endif
