#include <math.h>

#include "numlet/base/groups.h"

// So many keys are compared side by side, which lets the compiler use vectors.
#define WIDTH 16

#define RANGE_OF(name, T, HIGHEST, LOWEST)                                    \
  static void name(const int64_t N, const T *keys, double range[2]) {         \
    T least[WIDTH], greatest[WIDTH];                                          \
    for (int k = 0; k < WIDTH; k++) least[k] = HIGHEST, greatest[k] = LOWEST; \
    int64_t i = 0;                                                            \
    for (; i + WIDTH <= N; i += WIDTH) {                                      \
      for (int k = 0; k < WIDTH; k++) {                                       \
        least[k] = keys[i + k] < least[k] ? keys[i + k] : least[k];           \
        greatest[k] = keys[i + k] > greatest[k] ? keys[i + k] : greatest[k];  \
      }                                                                       \
    }                                                                         \
    for (int k = 0; k < WIDTH && i > 0; k++) {                                \
      if (least[k] < range[0]) range[0] = least[k];                           \
      if (greatest[k] > range[1]) range[1] = greatest[k];                     \
    }                                                                         \
    for (; i < N; i++) {                                                      \
      if (keys[i] < range[0]) range[0] = keys[i];                             \
      if (keys[i] > range[1]) range[1] = keys[i];                             \
    }                                                                         \
  }

RANGE_OF(range_of_floats, double, INFINITY, -INFINITY)
RANGE_OF(range_of_integers, int32_t, INT32_MAX, INT32_MIN)

void numlet_groups_range(const bool is_float, const int64_t N, const void *keys, double range[2]) {
  range[0] = INFINITY;
  range[1] = -INFINITY;
  if (is_float) {
    range_of_floats(N, keys, range);
  } else {
    range_of_integers(N, keys, range);
  }
}

static bool slots_of_floats(const int64_t N, const double *keys, const double least, int32_t *codes, const int64_t last,
                            uint32_t *counts) {
  for (int64_t i = 0; i < N; i++) {
    const double key = keys[i], offset = key - least;
    int64_t slot = last;
    if (offset >= 0 && offset < (double)last) {
      slot = (int64_t)offset;
      if ((double)slot + least != key) return false;
    } else if (key == key) {
      return false;
    }
    codes[i] = (int32_t)slot;
    counts[slot]++;
  }
  return true;
}

static bool slots_of_integers(const int64_t N, const int32_t *keys, const int64_t least, int32_t *codes,
                              const int64_t last, uint32_t *counts) {
  for (int64_t i = 0; i < N; i++) {
    const int64_t slot = keys[i] - least;
    if ((uint64_t)slot >= (uint64_t)last) return false;
    codes[i] = (int32_t)slot;
    counts[slot]++;
  }
  return true;
}

bool numlet_groups_slots(const bool is_float, const int64_t N, const void *keys, const double least, int32_t *codes,
                         const int64_t size, int32_t *counts) {
  if (size < 1) return false;
  if (is_float) return slots_of_floats(N, keys, least, codes, size - 1, (uint32_t *)counts);
  return fabs(least) <= 0x1p31 && slots_of_integers(N, keys, (int64_t)least, codes, size - 1, (uint32_t *)counts);
}

void numlet_groups_recode(const int64_t N, int32_t *codes, const int64_t size, const int32_t *table) {
  for (int64_t i = 0; i < N; i++) {
    const int64_t code = codes[i];
    if ((uint64_t)code < (uint64_t)size) codes[i] = table[code];
  }
}
