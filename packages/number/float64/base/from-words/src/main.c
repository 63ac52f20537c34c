#include "numlet/number/float64/base/from_words.h"

#include <string.h>

void numlet_base_float64_from_words(const uint32_t high, const uint32_t low, double *x) {
  const uint64_t bits = (uint64_t)high << 32 | low;
  memcpy(x, &bits, sizeof bits);
}
