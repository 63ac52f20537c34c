#ifndef NUMLET_NUMBER_FLOAT64_BASE_FROM_WORDS_H
#define NUMLET_NUMBER_FLOAT64_BASE_FROM_WORDS_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// Stores in `x` the double with these high and low 32 bits.
void numlet_base_float64_from_words(uint32_t high, uint32_t low, double *x);

#ifdef __cplusplus
}
#endif

#endif
