#ifndef NUMLET_NUMBER_FLOAT64_BASE_TO_WORDS_H
#define NUMLET_NUMBER_FLOAT64_BASE_TO_WORDS_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// A double and its two halves, whichever byte order the machine has.
typedef union {
  double value;
  struct {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    uint32_t high, low;
#else
    uint32_t low, high;
#endif
  } words;
} numlet_base_float64_words_t;

// Stores the sign, the exponent and the first 20 bits of the fraction in `high`, and the other 32 bits in `low`.
void numlet_base_float64_to_words(double x, uint32_t *high, uint32_t *low);

#ifdef __cplusplus
}
#endif

#endif
