#ifndef NUMLET_FFT_FFT_H
#define NUMLET_FFT_FFT_H

#include "numlet/base/fft_plans.h"
#include "numlet/complex/float64/ctor.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes the discrete Fourier transform of N elements of X to N of Y, unscaled. N is from 1 to 2^28. Y may overlap X.
// It makes a plan for this one call.
numlet_status_t numlet_strided_zfft(int64_t N, const numlet_complex128_t *X, int64_t strideX, numlet_complex128_t *Y,
                                    int64_t strideY);

// The same for each of M rows, by a plan from numlet_zfft_plan_create, which gives N. X and Y point to element (0, 0),
// and the first stride leads to the next row. The rows of Y lie one after another, or side by side.
numlet_status_t numlet_matrix_zfft(const numlet_zfft_plan_t *plan, int64_t M, const numlet_complex128_t *X,
                                   int64_t strideX1, int64_t strideX2, numlet_complex128_t *Y, int64_t strideY1,
                                   int64_t strideY2);

#ifdef __cplusplus
}
#endif

#endif
