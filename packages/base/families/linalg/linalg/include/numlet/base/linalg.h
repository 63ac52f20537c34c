// The kernels under the factorisations. lib/kernels.ts says what each computes. A matrix with one stride has contiguous
// columns, that far apart.
#ifndef NUMLET_BASE_LINALG_H
#define NUMLET_BASE_LINALG_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// The largest triangle of numlet_linalg_substitute.
#define NUMLET_LINALG_TRIANGLE 32

// Sizes are ptrdiff_t, which WebAssembly takes as plain numbers.
void numlet_linalg_product(ptrdiff_t M, ptrdiff_t N, ptrdiff_t K, double alpha, const double *A, ptrdiff_t strideA1,
                           ptrdiff_t strideA2, const double *B, ptrdiff_t strideB1, ptrdiff_t strideB2, double beta,
                           double *C, ptrdiff_t strideC1, ptrdiff_t strideC2);
void numlet_linalg_eliminate(ptrdiff_t M, ptrdiff_t N, double *A, ptrdiff_t strideA, double *pivots);
void numlet_linalg_exchange(ptrdiff_t M, ptrdiff_t N, ptrdiff_t count, double *A, ptrdiff_t strideA,
                            const double *pivots);
void numlet_linalg_substitute(ptrdiff_t M, ptrdiff_t N, int unit, const double *L, ptrdiff_t strideL1,
                              ptrdiff_t strideL2, double *B, ptrdiff_t strideB1, ptrdiff_t strideB2);
void numlet_linalg_reflect(ptrdiff_t M, ptrdiff_t N, ptrdiff_t count, double *A, ptrdiff_t strideA, double *taus);
void numlet_linalg_symmetric(ptrdiff_t N, double *A, ptrdiff_t strideA, double *vectors, ptrdiff_t strideVectors);
void numlet_linalg_bidiagonal(ptrdiff_t M, ptrdiff_t N, double tau, double *A, ptrdiff_t strideA, double *vectors,
                              ptrdiff_t strideVectors, const double *v);
// False, with nothing written, if there is no memory.
bool numlet_linalg_rotate(ptrdiff_t M, ptrdiff_t N, ptrdiff_t length, double *A, ptrdiff_t strideA,
                          const double *sweeps);
void numlet_linalg_residual(ptrdiff_t M, ptrdiff_t N, const double *A, ptrdiff_t strideA, const double *x,
                            ptrdiff_t strideX, double *r, ptrdiff_t strideR, double *g, ptrdiff_t strideG);
void numlet_linalg_copy(ptrdiff_t M, ptrdiff_t N, const double *X, ptrdiff_t strideX1, ptrdiff_t strideX2, double *Y,
                        ptrdiff_t strideY, const double *rows, ptrdiff_t strideRows, const double *columns,
                        ptrdiff_t strideColumns);
void numlet_linalg_magnitudes(ptrdiff_t M, ptrdiff_t N, const double *X, ptrdiff_t strideX1, ptrdiff_t strideX2,
                              const double *weights, ptrdiff_t strideWeights, double *sums);
void numlet_linalg_roots(ptrdiff_t N, bool squared, double *equation, ptrdiff_t stride);
void numlet_linalg_directions(ptrdiff_t M, ptrdiff_t N, bool squared, ptrdiff_t unit, double *terms,
                              ptrdiff_t strideTerms, double *roots, ptrdiff_t strideRoots, double *out,
                              ptrdiff_t strideOut);

// As in lib/powers.ts, with a power of 0 for infinity, over floats if `single` and else doubles. M and N are above 0.
// False, with nothing written, if there is no memory.
bool numlet_linalg_powers(int power, bool single, ptrdiff_t M, ptrdiff_t N, const void *X, ptrdiff_t strideX1,
                          ptrdiff_t strideX2, double *out);

#ifdef __cplusplus
}
#endif

#endif
