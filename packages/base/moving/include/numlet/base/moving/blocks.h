// The walk over blocks, for each back end. A line is cut into blocks as long as the window, so a window is a suffix of
// one block and a prefix of the next. Each lane of a vector works on a block of its own, and no result depends on
// which lane or thread that was.
// The including header has defined summary_t, and empty(), take() and finish() on it.

typedef struct {
  // The start of each lane's block. Lane 0 has the longest.
  const double *x[F64_LANES], *y[F64_LANES];
  double *out[F64_LANES];
  int64_t length[F64_LANES];
  // All bits set where the block is the first of its line.
  vi64 first;
} SIMD(lanes_t);

NUMLET_INLINE vf64 SIMD(gather)(const double *const p[F64_LANES], const int64_t i) {
#if VECTOR_BYTES == 32
  return (vf64){p[0][i], p[1][i], p[2][i], p[3][i]};
#else
  return (vf64){p[0][i], p[1][i]};
#endif
}

// Takes the positions from `end` - 1 down to `begin` of the blocks before those of the lanes. If there is a table,
// it gets for each position the summary of those after it.
NUMLET_INLINE SIMD(summary_t)
    SIMD(suffixes)(const moving_t *job, const SIMD(lanes_t) * lanes, SIMD(summary_t) summary, const int64_t begin,
                   const int64_t end, SIMD(summary_t) * table, const bool keep) {
  const int64_t sx = job->x.step, sy = job->y.step;
  const vi64 first = lanes->first;
  const double *x[F64_LANES], *y[F64_LANES];
  for (int k = 0; k < F64_LANES; k++) {
    // A first block has none before it: it reads itself, and the mask turns each value into a NaN.
    const int64_t back = job->window & ~first[k];
    x[k] = lanes->x[k] - back * sx;
    y[k] = lanes->y[k] - back * sy;
  }
  for (int64_t j = end - 1; j >= begin; j--) {
    if (keep) table[j - begin] = summary;
    SIMD(take)(&summary, (vf64)((vi64)SIMD(gather)(x, j * sx) | first), SIMD(gather)(y, j * sy));
  }
  return summary;
}

// Writes the results from `begin` up to `end`. The table moves on by `advance` at each.
NUMLET_INLINE SIMD(summary_t)
    SIMD(results)(const moving_t *job, const SIMD(lanes_t) * lanes, SIMD(summary_t) prefix, const int64_t begin,
                  const int64_t end, const SIMD(summary_t) * suffix, const int64_t advance) {
  const int64_t sx = job->x.step, sy = job->y.step, so = job->out.step;
  const vf64 min_count = vf64_splat(job->min_count), correction = vf64_splat(job->correction);
  const double *x[F64_LANES], *y[F64_LANES];
  double *out[F64_LANES];
  for (int k = 0; k < F64_LANES; k++) {
    // A lane whose block has ended shadows lane 0, which stores last.
    const int lane = lanes->length[k] > begin ? k : 0;
    x[k] = lanes->x[lane];
    y[k] = lanes->y[lane];
    out[k] = lanes->out[lane];
  }
  for (int64_t j = begin; j < end; j++, suffix += advance) {
    SIMD(take)(&prefix, SIMD(gather)(x, j * sx), SIMD(gather)(y, j * sy));
    const vf64 count = suffix->count + prefix.count;
    const vf64 value = SIMD(finish)(suffix, &prefix, count, correction);
    const vf64 result = vf64_select(count < min_count, vf64_splat(NAN), value);
    for (int k = F64_LANES - 1; k >= 0; k--) out[k][j * so] = result[k];
  }
  return prefix;
}

// `marks` gets, for each tile, the summary of the positions after it.
NUMLET_INLINE void SIMD(run_lanes)(const moving_t *job, const SIMD(lanes_t) * lanes, const int64_t shortest,
                                   SIMD(summary_t) * table, SIMD(summary_t) * marks) {
  const int64_t W = job->window, longest = lanes->length[0];
  const bool joined = vmask_any(~lanes->first);
  int64_t tile = joined ? (W - 1) / MOVING_TILE : 0;
  table[0] = marks[tile] = SIMD(empty)();
  for (int64_t end = W; tile > 0; end = tile-- * MOVING_TILE) {
    marks[tile - 1] = SIMD(suffixes)(job, lanes, marks[tile], tile * MOVING_TILE, end, table, false);
  }
  SIMD(summary_t) prefix = SIMD(empty)();
  for (int64_t j = 0, stop; j < longest; j = stop) {
    const int64_t begin = j & -(int64_t)MOVING_TILE, end = W - begin < MOVING_TILE ? W : begin + MOVING_TILE;
    if (joined && j == begin) SIMD(suffixes)(job, lanes, marks[j / MOVING_TILE], begin, end, table, true);
    stop = j < shortest ? shortest : longest;
    if (stop > end) stop = end;
    prefix = SIMD(results)(job, lanes, prefix, j, stop, joined ? table + (j - begin) : table, joined);
  }
}

NUMLET_INLINE void SIMD(place)(const moving_t *job, SIMD(lanes_t) * lanes, const int k, const int64_t line,
                               const int64_t block) {
  const int64_t start = block * job->window;
  lanes->x[k] = job->x.data + (line * job->x.line + start * job->x.step);
  lanes->y[k] = job->y.data + (line * job->y.line + start * job->y.step);
  lanes->out[k] = job->out.data + (line * job->out.line + start * job->out.step);
  lanes->length[k] = job->N - start < job->window ? job->N - start : job->window;
}

static void SIMD(moving_task)(void *context, const int part, const int64_t first_group, const int64_t end_group) {
  (void)part;
  moving_t *shared = context;
  // A copy, which the stores to `out` cannot alias.
  const moving_t job = {shared->M,          shared->N, shared->window, shared->blocks, shared->min_count,
                        shared->correction, shared->x, shared->y,      shared->out,    false};
  const int64_t reach = job.blocks > 1 ? job.window : 1, held = reach < MOVING_TILE ? reach : MOVING_TILE;
  // Aligned by hand, as Windows has no aligned_alloc.
  char *memory = malloc((size_t)(held + reach / MOVING_TILE + 2) * sizeof(SIMD(summary_t)));
  if (!memory) {
    atomic_store(&shared->failed, true);
    return;
  }
  SIMD(summary_t) *table = (SIMD(summary_t) *)(memory + (-(uintptr_t)memory & (VECTOR_BYTES - 1)));

  // Blocks are taken in the order of memory: across the lines if those lie side by side.
  const bool across = job.M > 1 && llabs(job.x.line) < llabs(job.x.step);
  const int64_t total = job.M * job.blocks, width = across ? job.M : job.blocks;
  const int64_t end = end_group * MOVING_GROUP < total ? end_group * MOVING_GROUP : total;
  int64_t unit = first_group * MOVING_GROUP, major = unit / width, minor = unit % width;
  while (unit < end) {
    SIMD(lanes_t) lanes;
    int64_t lines[F64_LANES], blocks[F64_LANES], shortest = job.window;
    for (int k = 0; k < F64_LANES; k++) {
      lines[k] = across ? minor : major;
      blocks[k] = across ? major : minor;
      // Spare lanes repeat the last block.
      if (++unit < end && ++minor == width) minor = 0, major++;
    }
    // Only the last block of a line can be short.
    for (int k = 1; k < F64_LANES; k++) {
      if (blocks[0] < job.blocks - 1 || blocks[k] == blocks[0]) continue;
      const int64_t line = lines[0], block = blocks[0];
      lines[0] = lines[k], blocks[0] = blocks[k];
      lines[k] = line, blocks[k] = block;
    }
    for (int k = 0; k < F64_LANES; k++) {
      SIMD(place)(&job, &lanes, k, lines[k], blocks[k]);
      if (lanes.length[k] < shortest) shortest = lanes.length[k];
    }
#if VECTOR_BYTES == 32
    lanes.first = (vi64){blocks[0], blocks[1], blocks[2], blocks[3]} == 0;
#else
    lanes.first = (vi64){blocks[0], blocks[1]} == 0;
#endif
    SIMD(run_lanes)(&job, &lanes, shortest, table, table + held);
  }
  free(memory);
}
