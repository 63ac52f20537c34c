// For a kernel on real_t whose result is not finite, to tell a NaN in the data from an overflow on the way.
#include <math.h>

#include "numlet/base/reduce.h"

static bool has_nan(const numlet_rows_t *rows, const real_t *row) {
  for (int64_t j = 0; j < rows->N; j++) {
    if (isnan(row[j * rows->stride2])) return true;
  }
  return false;
}
