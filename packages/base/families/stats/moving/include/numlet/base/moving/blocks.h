// The walk over blocks, for each back end. A line is cut into blocks as long as the window, so a window is a suffix of
// one block and a prefix of the next. Each lane of a vector works on a block of its own, and no result depends on
// which lane or thread that was.
// The including header has defined summary_t, and empty(), take() and finish() on it. Told to be hasty, they may
// assume full windows of finite values, if they give the same bits for those and a NaN or an infinity for others.

typedef struct {
  // The start of each lane's block. Lane 0 has the longest.
  const double *x[F64_LANES], *y[F64_LANES];
  double *out[F64_LANES];
  int64_t length[F64_LANES];
  // How far back the block before it starts: 0 if there is none.
  int64_t back[F64_LANES];
  // How many blocks the lanes have moved on since they were placed.
  int64_t moved;
  // All bits set where the block is the first of its line.
  vi64 first;
} SIMD(lanes_t);

NUMLET_INLINE vf64 SIMD(gather)(const double *const p[F64_LANES], const int64_t i) {
#if VECTOR_BYTES == 64
  return (vf64){p[0][i], p[1][i], p[2][i], p[3][i], p[4][i], p[5][i], p[6][i], p[7][i]};
#elif VECTOR_BYTES == 32
  return (vf64){p[0][i], p[1][i], p[2][i], p[3][i]};
#else
  return (vf64){p[0][i], p[1][i]};
#endif
}

// Takes the positions from `end` - 1 down to `begin` of the blocks before those of the lanes. If there is a table,
// it gets for each position the summary of those after it.
NUMLET_INLINE SIMD(summary_t)
    SIMD(suffixes)(const moving_t *job, const SIMD(lanes_t) * lanes, SIMD(summary_t) summary, const int64_t begin,
                   const int64_t end, SIMD(summary_t) * table, const bool keep, const bool hasty) {
  const int64_t sx = job->x.step, sy = job->y.step;
  const int64_t ox = lanes->moved * job->next_x, oy = lanes->moved * job->next_y;
  const vi64 first = hasty ? (vi64){0} : lanes->first;
  const double *x[F64_LANES], *y[F64_LANES];
  for (int k = 0; k < F64_LANES; k++) {
    // A first block has none before it: it reads itself, and the mask turns each value into a NaN.
    x[k] = lanes->x[k] - lanes->back[k] * sx;
    y[k] = lanes->y[k] - lanes->back[k] * sy;
  }
  for (int64_t j = end - 1; j >= begin; j--) {
    if (keep) table[j - begin] = summary;
    SIMD(take)(&summary, (vf64)((vi64)SIMD(gather)(x, ox + j * sx) | first), SIMD(gather)(y, oy + j * sy), hasty);
  }
  return summary;
}

// Writes the results from `begin` up to `end`. The table moves on by `advance` at each.
// A hasty result that is not finite makes `check` NaN.
NUMLET_INLINE SIMD(summary_t) SIMD(results)(const moving_t *job, const SIMD(lanes_t) * lanes, SIMD(summary_t) prefix,
                                            const int64_t begin, const int64_t end, const SIMD(summary_t) * suffix,
                                            const int64_t advance, vf64 *check, const bool hasty) {
  const int64_t sx = job->x.step, sy = job->y.step, so = job->out.step;
  const int64_t ox = lanes->moved * job->next_x, oy = lanes->moved * job->next_y, oo = lanes->moved * job->next_out;
  const vf64 full = vf64_splat(job->window), min_count = vf64_splat(job->min_count),
             correction = vf64_splat(job->correction);
  const double *x[F64_LANES], *y[F64_LANES];
  double *out[F64_LANES];
  for (int k = 0; k < F64_LANES; k++) {
    // A lane whose block has ended shadows lane 0, which stores last.
    const int lane = lanes->length[k] > begin ? k : 0;
    x[k] = lanes->x[lane];
    y[k] = lanes->y[lane];
    out[k] = lanes->out[lane];
  }
  vi64 doubt = {0};
  for (int64_t j = begin; j < end; j++, suffix += advance) {
    // The lanes interleave short runs, which the hardware does not foresee.
    moving_prefetch(x[0], ox + F64_LANES * (job->next_x + j * sx));
    if (MOVING_STATISTIC >= MOVING_COVARIANCE) moving_prefetch(y[0], oy + F64_LANES * (job->next_y + j * sy));
    moving_prefetch(out[0], oo + F64_LANES * (job->next_out + j * so));
    SIMD(take)(&prefix, SIMD(gather)(x, ox + j * sx), SIMD(gather)(y, oy + j * sy), hasty);
    const vf64 count = hasty ? full : suffix->count + prefix.count;
    const vf64 value = SIMD(finish)(suffix, &prefix, count, correction, hasty);
    if (hasty) *check = (vf64)((vi64)*check | (vi64)(value - value));
    if (MOVING_RESCUES) {
      const vi64 sound = MOVING_STATISTIC == MOVING_STDEV
                             ? (value > MOVING_TINY) & (hasty ? ~(vi64){0} : value < INFINITY)
                             : value == value;
      doubt |= hasty ? ~sound : ~sound & (count >= min_count) & (count > 1);
    }
    const vf64 result = hasty ? value : vf64_select(count < min_count, vf64_splat(NAN), value);
    for (int k = F64_LANES - 1; k >= 0; k--) out[k][oo + j * so] = result[k];
  }
  if (MOVING_RESCUES && vmask_any(doubt)) atomic_store_explicit(job->doubtful, true, memory_order_relaxed);
  return prefix;
}

// `marks` gets, for each tile, the summary of the positions after it.
// Returns whether the blocks had no gap, and so whether a hasty run was right, or the next is worth trying.
NUMLET_INLINE bool SIMD(run_lanes)(const moving_t *job, const SIMD(lanes_t) * lanes, const int64_t shortest,
                                   SIMD(summary_t) * table, SIMD(summary_t) * marks, const bool hasty) {
  const int64_t W = job->window, longest = lanes->length[0];
  const bool joined = hasty || vmask_any(~lanes->first);
  int64_t tile = joined ? (W - 1) / MOVING_TILE : 0;
  table[0] = marks[tile] = SIMD(empty)();
  for (int64_t end = W; tile > 0; end = tile-- * MOVING_TILE) {
    marks[tile - 1] = SIMD(suffixes)(job, lanes, marks[tile], tile * MOVING_TILE, end, table, false, hasty);
  }
  SIMD(summary_t) prefix = SIMD(empty)();
  vf64 check = {0};
  for (int64_t j = 0, stop; j < longest; j = stop) {
    const int64_t begin = j & -(int64_t)MOVING_TILE, end = W - begin < MOVING_TILE ? W : begin + MOVING_TILE;
    if (joined && j == begin) SIMD(suffixes)(job, lanes, marks[j / MOVING_TILE], begin, end, table, true, hasty);
    stop = j < shortest ? shortest : longest;
    if (stop > end) stop = end;
    prefix = SIMD(results)(job, lanes, prefix, j, stop, joined ? table + (j - begin) : table, joined, &check, hasty);
  }
  return !vmask_any(hasty ? check != 0 : prefix.count < (double)W);
}

// Puts lane k on a block, given by its place in the order of work.
NUMLET_INLINE void SIMD(place)(const moving_t *job, SIMD(lanes_t) * lanes, const int k, const int64_t major,
                               const int64_t minor) {
  const int64_t line = job->across ? minor : major, start = (job->across ? major : minor) * job->window;
  lanes->x[k] = job->x.data + (line * job->x.line + start * job->x.step);
  lanes->y[k] = job->y.data + (line * job->y.line + start * job->y.step);
  lanes->out[k] = job->out.data + (line * job->out.line + start * job->out.step);
  lanes->length[k] = job->N - start < job->window ? job->N - start : job->window;
  lanes->back[k] = start > 0 ? job->window : 0;
}

static void SIMD(moving_task)(void *context, const int part, const int64_t first_group, const int64_t end_group) {
  (void)part;
  // A copy, which the stores to `out` cannot alias.
  const moving_t job = *(const moving_t *)context;
  const int64_t reach = job.blocks > 1 ? job.window : 1, held = reach < MOVING_TILE ? reach : MOVING_TILE;
  // Aligned by hand, as Windows has no aligned_alloc.
  char *memory = malloc((size_t)(held + reach / MOVING_TILE + 2) * sizeof(SIMD(summary_t)));
  if (!memory) {
    atomic_store(job.failed, true);
    return;
  }
  SIMD(summary_t) *table = (SIMD(summary_t) *)(memory + (-(uintptr_t)memory & (VECTOR_BYTES - 1)));

  const int64_t total = job.M * job.blocks, width = job.across ? job.M : job.blocks;
  const int64_t alike = job.across ? job.M : job.N / job.window;
  const int64_t end = end_group * MOVING_GROUP < total ? end_group * MOVING_GROUP : total;
  int64_t unit = first_group * MOVING_GROUP, major = unit / width, minor = unit % width;
  const bool can_hasten =
      MOVING_STATISTIC <= MOVING_STDEV && job.min_count <= (double)job.window && job.correction < (double)job.window;
  bool gapless = true;
  while (unit < end) {
    // While whole vectors of like blocks follow, the lanes need only move on.
    const int64_t room = !job.across && minor == 0 ? 0 : alike - minor < end - unit ? alike - minor : end - unit;
    const int64_t repeats = room >= F64_LANES ? room / F64_LANES - 1 : 0;
    unit += repeats * F64_LANES;
    SIMD(lanes_t) lanes;
    int64_t majors[F64_LANES], minors[F64_LANES], shortest = job.window;
    for (int k = 0; k < F64_LANES; k++) {
      majors[k] = major;
      minors[k] = minor;
      if (k == F64_LANES - 1) minor += repeats * F64_LANES;
      // Spare lanes repeat the last block.
      if (++unit < end && ++minor == width) minor = 0, major++;
    }
    // Only the last block of a line can be short, and only along lines can a longer one follow it.
    for (int k = 1; k < F64_LANES; k++) {
      if (job.across || minors[0] < job.blocks - 1 || minors[k] == minors[0]) continue;
      const int64_t line = majors[0], block = minors[0];
      majors[0] = majors[k], minors[0] = minors[k];
      majors[k] = line, minors[k] = block;
    }
    for (int k = 0; k < F64_LANES; k++) {
      SIMD(place)(&job, &lanes, k, majors[k], minors[k]);
      if (lanes.length[k] < shortest) shortest = lanes.length[k];
    }
    vi64 back;
    memcpy(&back, lanes.back, sizeof back);
    lanes.first = back == 0;
    const bool plain = can_hasten && shortest == job.window && !vmask_any(lanes.first);
    for (lanes.moved = 0; lanes.moved <= repeats * F64_LANES; lanes.moved += F64_LANES) {
      if (plain && gapless && SIMD(run_lanes)(&job, &lanes, job.window, table, table + held, true)) continue;
      gapless = SIMD(run_lanes)(&job, &lanes, shortest, table, table + held, false);
    }
  }
  free(memory);
}
