// Defines CONTEST_NAME, the search for the first greatest element in rows of NUMLET_BITS-bit floats.
#include <math.h>
#include <stdlib.h>

#include "numlet/base/selection/cells.h"
#include "numlet/base/traverse/real.h"

// Rows that lie side by side are taken in strips, whose winners stay in the first-level cache.
#define STRIP 512
// A winner is loaded and stored once for this many elements.
#define DEPTH 8

typedef struct {
  double value;
  int64_t position;
} entry_t;

// One row, split between threads.
typedef struct {
  const numlet_contest_t *contest;
  entry_t winners[NUMLET_MAX_PARTS];
} parts_t;

// Whether a later value replaces the winner so far.
CELLS_INLINE bool beats(const double value, const double best) { return !(value <= best) && !isnan(best); }

CELLS_INLINE void enter(const numlet_contest_t *c, const int64_t row, const entry_t entry) {
  if (!beats(entry.value, c->values[row])) return;
  c->values[row] = entry.value;
  c->positions[row] = c->start + (double)entry.position;
}

#define NUMLET_KERNEL "numlet/base/selection/contest_kernel.h"
#include "numlet/base/native/each_backend.h"

void CONTEST_NAME(const numlet_contest_t *contest) {
  numlet_contest_t c = *contest;
  if (c.M <= 0 || c.N <= 0) return;
  if (c.M == 1) {
    parts_t parts;
    parts.contest = &c;
    const int count = numlet_parallel(c.N, 1, NUMLET_PICK(parts_task), &parts);
    for (int part = 0; part < count; part++) enter(&c, 0, parts.winners[part]);
  } else if (llabs(c.stride1) < llabs(c.stride2) || c.N < 32) {
    numlet_parallel((c.M - 1) / STRIP + 1, least(c.M, STRIP) * c.N, NUMLET_PICK(strips_task), &c);
  } else {
    numlet_parallel(c.M, c.N, NUMLET_PICK(rows_task), &c);
  }
}
