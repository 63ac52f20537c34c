// The kernels behind the headers of random/array. They are no part of the C API.
#ifndef NUMLET_BASE_RANDOM_FILL_H
#define NUMLET_BASE_RANDOM_FILL_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Each writes N draws, and moves the four words of xoshiro128** on. Invalid parameters give NaN, and do not move them.
void numlet_fill_uniform(uint32_t state[4], int64_t N, double a, double b, double *out);
void numlet_fill_normal(uint32_t state[4], int64_t N, double mu, double sigma, double *out);
void numlet_fill_exponential(uint32_t state[4], int64_t N, double lambda, double *out);
void numlet_fill_gamma(uint32_t state[4], int64_t N, double alpha, double beta, double *out);

// Writes N draws from the N elements of x, with replacement. N is below 2^32.
void numlet_fill_resample(uint32_t state[4], int64_t N, const double *x, double *out);

#ifdef __cplusplus
}
#endif

#endif
