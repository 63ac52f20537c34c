// A plan holds the sines and cosines for transforms of one length, from 1 to 2^28. It is only read after it is made, so
// any number of threads may use it at once.
#ifndef NUMLET_BASE_FFT_PLANS_H
#define NUMLET_BASE_FFT_PLANS_H

#include "numlet/base/native.h"
#include "numlet/base/status.h"

#ifdef __cplusplus
extern "C" {
#endif

// The first serves zfft and zifft, and the second drfft and dirfft, where N is the length of the real data.
typedef struct numlet_zfft_plan numlet_zfft_plan_t;
typedef struct numlet_drfft_plan numlet_drfft_plan_t;

// A failure sets *plan to NULL.
numlet_status_t numlet_zfft_plan_create(int64_t N, numlet_zfft_plan_t **plan);
numlet_status_t numlet_drfft_plan_create(int64_t N, numlet_drfft_plan_t **plan);

// Frees a plan, which may be NULL.
void numlet_zfft_plan_destroy(numlet_zfft_plan_t *plan);
void numlet_drfft_plan_destroy(numlet_drfft_plan_t *plan);

#ifdef __cplusplus
}
#endif

#endif
