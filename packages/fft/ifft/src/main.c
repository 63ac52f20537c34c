#include "numlet/base/fft_plans/table.h"
#include "numlet/fft/ifft.h"

numlet_status_t numlet_strided_zifft(int64_t N, const numlet_complex128_t *X, int64_t strideX, numlet_complex128_t *Y,
                                     int64_t strideY) {
  return numlet_fft_once(NUMLET_FOURIER_INVERSE, N, X, strideX, Y, strideY);
}

numlet_status_t numlet_matrix_zifft(const numlet_zfft_plan_t *plan, int64_t M, const numlet_complex128_t *X,
                                    int64_t strideX1, int64_t strideX2, numlet_complex128_t *Y, int64_t strideY1,
                                    int64_t strideY2) {
  return numlet_fft_planned(NUMLET_FOURIER_INVERSE, plan, M, X, strideX1, strideX2, Y, strideY1, strideY2);
}
