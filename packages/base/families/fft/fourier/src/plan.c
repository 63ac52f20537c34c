#include "numlet/base/fourier.h"

// Bluestein's method needs less than this, at the longest length.
#define MAX_SIZE (4 * NUMLET_FOURIER_MAX_LENGTH)

static bool is_radix(const double value) {
  if (!(value >= 2 && value <= NUMLET_FOURIER_MAX_RADIX) || value != (int)value) return false;
  return (int)value % 2 || value == 2 || value == 4;
}

// Each radix is read once, as another thread may change a shared table.
static bool read_radices(numlet_fourier_plan_t *plan, const double *table) {
  int64_t size = 1;
  for (plan->pass_count = 0; plan->pass_count < NUMLET_FOURIER_MAX_PASSES; plan->pass_count++) {
    const double radix = table[plan->pass_count];
    if (radix == 0) break;
    if (!is_radix(radix) || (size *= (int)radix) > MAX_SIZE) return false;
    plan->passes[plan->pass_count].radix = (int)radix;
  }
  plan->size = (ptrdiff_t)size;
  return true;
}

bool numlet_fourier_read_plan(numlet_fourier_plan_t *plan, const numlet_fourier_kind_t kind, const ptrdiff_t n,
                              const double *table, const int64_t table_length) {
  if (table_length < NUMLET_FOURIER_MAX_PASSES || !read_radices(plan, table)) return false;
  const bool is_real = kind >= NUMLET_FOURIER_REAL_FORWARD;
  plan->kind = kind;
  plan->n = n;
  plan->points = is_real && n % 2 == 0 ? n / 2 : n;
  plan->terms = is_real && n % 2 ? n / 2 + 1 : plan->points;
  const bool is_chirped = plan->size != plan->points;
  if (is_chirped && plan->size < plan->points + plan->terms - 1) return false;
  int64_t chirp = NUMLET_FOURIER_MAX_PASSES;
  for (ptrdiff_t i = 0, span = plan->size; i < plan->pass_count; i++) {
    if (chirp >= table_length) return false;
    numlet_fourier_pass_t *pass = &plan->passes[i];
    pass->span = span /= pass->radix;
    pass->roots = table + chirp;
    chirp += 2 * (pass->radix + (int64_t)(pass->radix - 1) * span);
  }
  const int64_t filter = chirp + (is_chirped ? 2 * (int64_t)plan->points : 0);
  const int64_t untangling = filter + (is_chirped ? 2 * (int64_t)plan->size : 0);
  if (table_length != untangling + (plan->points < n ? 2 * (plan->points / 2 + 1) : 0)) return false;
  plan->chirp = table + chirp;
  plan->filter = table + filter;
  plan->untangling = table + untangling;
  return true;
}
