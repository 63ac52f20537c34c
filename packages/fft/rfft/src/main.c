#include "numlet/base/fft_plans/table.h"
#include "numlet/fft/rfft.h"

numlet_status_t numlet_strided_drfft(int64_t N, const double *X, int64_t strideX, numlet_complex128_t *Y,
                                     int64_t strideY) {
  return numlet_fft_once(NUMLET_FOURIER_REAL_FORWARD, N, X, strideX, Y, strideY);
}

numlet_status_t numlet_matrix_drfft(const numlet_drfft_plan_t *plan, int64_t M, const double *X, int64_t strideX1,
                                    int64_t strideX2, numlet_complex128_t *Y, int64_t strideY1, int64_t strideY2) {
  return numlet_fft_planned(NUMLET_FOURIER_REAL_FORWARD, plan, M, X, strideX1, strideX2, Y, strideY1, strideY2);
}
