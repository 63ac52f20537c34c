#include "numlet/base/reduce_variance.h"
#include "numlet/base/reduce/binding.h"

static void of_doubles(const numlet_rows_t *rows) {
  (rows->mode < NUMLET_NANVARIANCE ? numlet_rows_dvariances : numlet_rows_dnanvariances)(rows);
}

static void of_floats(const numlet_rows_t *rows) {
  (rows->mode < NUMLET_NANVARIANCE ? numlet_rows_svariances : numlet_rows_snanvariances)(rows);
}

NUMLET_REDUCE_ADDON(of_doubles, of_floats, 5)
