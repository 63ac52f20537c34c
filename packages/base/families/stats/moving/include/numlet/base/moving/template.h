// Defines moving() as a static function of the including file. That defines MOVING_STATISTIC as one of the constants
// below, and NUMLET_KERNEL as the header of the summary from which the statistic comes.
#include <stdatomic.h>
#include <stdlib.h>

#include "numlet/base/native.h"

enum {
  MOVING_SUM,
  MOVING_MEAN,
  MOVING_VARIANCE,
  MOVING_STDEV,
  // The statistics from here on have no quick first attempt.
  MOVING_MIN,
  MOVING_MAX,
  // From here on there are two series.
  MOVING_COVARIANCE,
  MOVING_PCORR,
  MOVING_PCORRDIST,
};

// The statistics that are in range though their squares may not be.
#define MOVING_RESCUES (MOVING_STATISTIC == MOVING_STDEV || MOVING_STATISTIC >= MOVING_PCORR)
#define MOVING_TINY 1e-140

// The most suffix summaries held at once. A longer window computes them twice, which is cheaper than leaving the cache.
#define MOVING_TILE 1024

// The blocks in an item of work: a whole number of vectors on every back end.
#define MOVING_GROUP 8

// A short line has at most this many blocks. About MOVING_CACHED elements of such lines are in use at once.
#define MOVING_FEW_BLOCKS 6
#define MOVING_CACHED 4096

// M lines of N elements. `line` leads to the next line, and `step` along one.
typedef struct {
  const double *data;
  int64_t line, step;
} moving_input_t;

typedef struct {
  double *data;
  int64_t line, step;
} moving_output_t;

typedef struct {
  int64_t M, N, window, blocks;
  double min_count, correction;
  moving_input_t x, y;
  moving_output_t out;
  // Blocks are taken across the lines if those lie side by side or are short, and otherwise along them.
  bool across;
  // The distance from one block to the next in that order.
  int64_t next_x, next_y, next_out;
  atomic_bool *failed;
  // Set if the squares behind some result may have left the range.
  atomic_bool *doubtful;
} moving_t;

// The address may lie outside the array.
static inline void moving_prefetch(const double *p, const int64_t i) {
  __builtin_prefetch((const void *)((uintptr_t)p + (uintptr_t)i * sizeof *p));
}

#include "numlet/base/native/each_backend.h"

// A vector that has the first block of a line in some lane takes the slow way in all. Where lines have few blocks that
// would be most vectors, so the lanes go across a few lines at a time instead.
static void moving_short_lines(void *context, const int part, const int64_t first_group, const int64_t end_group) {
  const moving_t *whole = context;
  const int64_t end = end_group * MOVING_GROUP < whole->M ? end_group * MOVING_GROUP : whole->M;
  const int64_t together = MOVING_GROUP * (MOVING_CACHED / MOVING_GROUP / whole->N + 1);
  for (int64_t line = first_group * MOVING_GROUP; line < end; line += together) {
    moving_t job = *whole;
    job.M = end - line < together ? end - line : together;
    job.x.data += line * job.x.line;
    job.y.data += line * job.y.line;
    job.out.data += line * job.out.line;
    NUMLET_PICK(moving_task)(&job, part, 0, (job.M * job.blocks - 1) / MOVING_GROUP + 1);
  }
}

// One pass at the values' own scale.
static bool moving_pass(const int64_t M, const int64_t N, const int64_t window, const int64_t minCount,
                        const double correction, const moving_input_t x, const moving_input_t y,
                        const moving_output_t out, atomic_bool *doubtful) {
  if (window < 1) return false;
  if (M <= 0 || N <= 0) return true;
  if (minCount > N) {
    for (int64_t i = 0; i < M; i++) {
      for (int64_t j = 0; j < N; j++) out.data[i * out.line + j * out.step] = NAN;
    }
    return true;
  }
  const int64_t W = window < N ? window : N;
  const bool side_by_side = M > 1 && llabs(x.line) < llabs(x.step);
  const bool short_lines = !side_by_side && M >= MOVING_GROUP && (N - 1) / W < MOVING_FEW_BLOCKS;
  const bool across = side_by_side || short_lines;
  atomic_bool failed = false;
  moving_t job = {
      .M = M,
      .N = N,
      .window = W,
      .blocks = (N - 1) / W + 1,
      .min_count = (double)minCount,
      .correction = correction,
      .x = x,
      .y = y,
      .out = out,
      .across = across,
      .next_x = across ? x.line : W * x.step,
      .next_y = across ? y.line : W * y.step,
      .next_out = across ? out.line : W * out.step,
      .failed = &failed,
      .doubtful = doubtful,
  };
  if (short_lines) {
    numlet_parallel((M - 1) / MOVING_GROUP + 1, MOVING_GROUP * N, moving_short_lines, &job);
  } else {
    numlet_parallel((M * job.blocks - 1) / MOVING_GROUP + 1, MOVING_GROUP * W, NUMLET_PICK(moving_task), &job);
  }
  return !atomic_load(&failed);
}

#include "numlet/base/moving/rescue.h"

// A statistic of one series is given it as both x and y.
static bool moving(const int64_t M, const int64_t N, const int64_t window, const int64_t minCount,
                   const double correction, const moving_input_t x, const moving_input_t y, const moving_output_t out) {
  atomic_bool doubtful = false;
  bool done = moving_pass(M, N, window, minCount, correction, x, y, out, &doubtful);
  for (int64_t i = 0; MOVING_RESCUES && done && doubtful && i < M; i++) {
    const moving_input_t line_x = {x.data + i * x.line, 0, x.step}, line_y = {y.data + i * y.line, 0, y.step};
    const moving_output_t line_out = {out.data + i * out.line, 0, out.step};
    done = moving_rescue(N, window, minCount, correction, line_x, line_y, line_out);
  }
  return done;
}
