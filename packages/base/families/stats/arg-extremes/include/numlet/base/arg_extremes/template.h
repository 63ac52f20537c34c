// Defines ARGMAX_NAME, the search for the first greatest element in rows of NUMLET_BITS-bit floats.
#include <math.h>
#include <stdlib.h>

#include "numlet/base/arg_extremes.h"
#include "numlet/base/copy/cells.h"
#include "numlet/base/traverse/real.h"

// Rows that lie side by side are taken in strips, whose maxima stay in the first-level cache.
#define STRIP 512
// A maximum is loaded and stored once for this many elements.
#define DEPTH 8

typedef struct {
  double value;
  int64_t position;
} candidate_t;

// One row, split between threads.
typedef struct {
  const numlet_argmax_t *search;
  candidate_t maxima[NUMLET_MAX_PARTS];
} parts_t;

// Whether a later value replaces the maximum so far.
CELLS_INLINE bool replaces(const double value, const double best) { return !(value <= best) && !isnan(best); }

CELLS_INLINE void consider(const numlet_argmax_t *c, const int64_t row, const candidate_t candidate) {
  if (!replaces(candidate.value, c->values[row])) return;
  c->values[row] = candidate.value;
  c->positions[row] = c->start + (double)candidate.position;
}

#define NUMLET_KERNEL "numlet/base/arg_extremes/kernel.h"
#include "numlet/base/native/each_backend.h"

void ARGMAX_NAME(const numlet_argmax_t *search) {
  numlet_argmax_t c = *search;
  if (c.M <= 0 || c.N <= 0) return;
  if (c.M == 1) {
    parts_t parts;
    parts.search = &c;
    const int count = numlet_parallel(c.N, 1, NUMLET_PICK(parts_task), &parts);
    for (int part = 0; part < count; part++) consider(&c, 0, parts.maxima[part]);
  } else if (llabs(c.stride1) < llabs(c.stride2) || c.N < 32) {
    numlet_parallel((c.M - 1) / STRIP + 1, least(c.M, STRIP) * c.N, NUMLET_PICK(strips_task), &c);
  } else {
    numlet_parallel(c.M, c.N, NUMLET_PICK(rows_task), &c);
  }
}
