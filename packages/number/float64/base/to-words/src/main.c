#include "numlet/number/float64/base/to_words.h"

void numlet_base_float64_to_words(const double x, uint32_t *high, uint32_t *low) {
  const numlet_base_float64_words_t split = {.value = x};
  *high = split.words.high;
  *low = split.words.low;
}
