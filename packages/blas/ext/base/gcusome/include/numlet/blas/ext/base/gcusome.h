#ifndef NUMLET_BLAS_EXT_BASE_GCUSOME_H
#define NUMLET_BLAS_EXT_BASE_GCUSOME_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Sets element i of Out to 1 if k or more of the first i + 1 bytes of X are not zero, and otherwise to 0.
// A k below 1 acts as 1. The arrays may overlap: X is read before Out is written.
void numlet_strided_gcusome(int64_t N, int64_t k, const uint8_t *X, int64_t strideX, uint8_t *Out, int64_t strideOut);

void numlet_strided_gcusome_ndarray(int64_t N, int64_t k, const uint8_t *X, int64_t strideX, int64_t offsetX,
                                    uint8_t *Out, int64_t strideOut, int64_t offsetOut);

#ifdef __cplusplus
}
#endif

#endif
