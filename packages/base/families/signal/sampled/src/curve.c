// A piecewise line or cubic, as in lib/curve.ts.
#include <math.h>

#include "numlet/base/sampled.h"

#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif

#define POINT_COST 8
#define NEAR 64
#define INLINE static inline __attribute__((always_inline))

typedef struct {
  numlet_interpolant_t curve;
  const double *points;
  double *out;
} job_t;

// It stays within the knots whatever they hold, as the binding does not check their order.
INLINE int64_t interval_of(const double *x, const int64_t end, const double at, int64_t low) {
  if (at >= x[low] && low + 4 <= end && at < x[low + 4])
    return low + (at >= x[low + 1]) + (at >= x[low + 2]) + (at >= x[low + 3]);
  if (at < x[low] || at > x[low + NEAR < end ? low + NEAR : end]) {
    const double guess = (at - x[0]) / (x[end] - x[0]) * (double)end;
    low = guess >= 0 && guess < (double)end ? (int64_t)guess : end - 1;
  }
  int64_t high = low + 1;
  for (int64_t step = 1; low > 0 && at < x[low]; step *= 2) {
    high = low;
    low = low > step ? low - step : 0;
  }
  for (int64_t step = 1; high < end && at >= x[high]; step *= 2) {
    low = high;
    high = high + step < end ? high + step : end;
  }
  while (high - low > 1) {
    const int64_t middle = (low + high) / 2;
    if (at >= x[middle])
      low = middle;
    else
      high = middle;
  }
  return low;
}

INLINE double value_at(const numlet_interpolant_t *curve, const int64_t i, const double at) {
  const double *x = curve->x + i, y0 = curve->y[i], y1 = curve->y[i + 1];
  if (at == x[0]) return y0;
  if (at == x[1]) return y1;
  const double width = x[1] - x[0], t = (at - x[0]) / width, rise = y1 - y0;
  double value;
  if (!isfinite(rise)) {
    value = (1 - t) * y0 + t * y1;
  } else if (!curve->slopes) {
    value = y0 + t * rise;
  } else {
    const double bend = (1 - t) * (width * curve->slopes[i] - rise) - t * (width * curve->slopes[i + 1] - rise);
    value = y0 + t * (rise + (1 - t) * bend);
  }
  if (!curve->is_monotone) return value;
  // In this form each is one instruction, with no branch to guess.
  const double low = y0 < y1 ? y0 : y1, high = y0 > y1 ? y0 : y1;
  value = low > value ? low : value;
  return high < value ? high : value;
}

// `interval` is where the search starts, and gets where it ends.
INLINE double point_at(const numlet_interpolant_t *curve, const double at, int64_t *interval) {
  const double first = curve->x[0], last = curve->x[curve->n - 1];
  if (!(at >= first && at <= last)) return at < first ? curve->below : at > last ? curve->above : NAN;
  return value_at(curve, *interval = interval_of(curve->x, curve->n - 1, at, *interval), at);
}

// Each search waits for the one before, so the two halves of the points take turns.
static void run_points(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const job_t job = *(const job_t *)context;
  const int64_t half = (end - begin + 1) / 2;
  int64_t low = 0, high = 0;
  for (int64_t k = begin; k < begin + half; k++) {
    job.out[k] = point_at(&job.curve, job.points[k], &low);
    if (k + half < end) job.out[k + half] = point_at(&job.curve, job.points[k + half], &high);
  }
}

void numlet_sampled_evaluate(const numlet_interpolant_t *curve, const int64_t count, const double *points,
                             double *out) {
  job_t job = {*curve, points, out};
  numlet_parallel(count, POINT_COST, run_points, &job);
}

typedef struct {
  const double *x, *y;
  double *to_x, *to_y;
  // Where each part starts, and whether it increases.
  int64_t starts[NUMLET_MAX_PARTS];
  bool increases[NUMLET_MAX_PARTS];
} copy_t;

static void copy_part(void *context, const int part, const int64_t begin, const int64_t end) {
  copy_t *copy = context;
  const double *x = copy->x, *y = copy->y;
  double *to_x = copy->to_x, *to_y = copy->to_y, before = -INFINITY;
  bool increases = true;
  for (int64_t i = begin; i < end; i++) {
    const double value = x[i];
    increases &= value > before;
    to_x[i] = before = value;
    to_y[i] = y[i];
  }
  copy->starts[part] = begin;
  copy->increases[part] = increases;
}

bool numlet_sampled_copy_knots(const int64_t n, const double *x, const double *y, double *to_x, double *to_y) {
  copy_t copy = {x, y, to_x, to_y, {0}, {false}};
  const int parts = numlet_parallel(n, 2, copy_part, &copy);
  for (int part = 0; part < parts; part++) {
    const int64_t start = copy.starts[part];
    if (!copy.increases[part] || (part > 0 && !(to_x[start] > to_x[start - 1]))) return false;
  }
  return true;
}
