// Second-order sections, with a channel in each vector lane. A group is the `width` channels of one vector. If they do
// not fill it, the spare lanes repeat the last.

NUMLET_INLINE vf64 SIMD(load_group)(const double *p, const int64_t stride, const int width) {
  if (width == F64_LANES) return vf64_load(p, stride);
  vf64 v = vf64_splat(p[(width - 1) * stride]);
  for (int i = 0; i < F64_LANES - 2; i++)
    if (i < width - 1) v[i] = p[i * stride];
  return v;
}

NUMLET_INLINE void SIMD(store_group)(double *p, const int64_t stride, const int width, const vf64 v) {
  if (width == F64_LANES) {
    vf64_store(p, stride, v);
  } else {
    for (int i = 0; i < F64_LANES - 1; i++)
      if (i < width) p[i * stride] = v[i];
  }
}

typedef struct {
  vf64 b0, b1, b2, a1, a2, x1, x2, y1, y2;
} SIMD(section_t);

NUMLET_INLINE SIMD(section_t)
    SIMD(open_section)(const numlet_cascade_t *c, const int64_t s, const int64_t lane, const int width) {
  const int64_t stride = c->count * NUMLET_SECTION_STATE;
  const double *k = c->sections + s * NUMLET_SECTION_LENGTH,
               *state = c->state + lane * stride + s * NUMLET_SECTION_STATE;
  vf64 past[NUMLET_SECTION_STATE];
  for (int i = 0; i < NUMLET_SECTION_STATE; i++) past[i] = SIMD(load_group)(state + i, stride, width);
  return (SIMD(section_t)){vf64_splat(k[0]), vf64_splat(k[1]), vf64_splat(k[2]), vf64_splat(k[3]), vf64_splat(k[4]),
                           past[0],          past[1],          past[2],          past[3]};
}

NUMLET_INLINE void SIMD(close_section)(const numlet_cascade_t *c, const int64_t s, const int64_t lane, const int width,
                                       const SIMD(section_t) * section, const bool ends_block) {
  const int64_t stride = c->count * NUMLET_SECTION_STATE;
  double *state = c->state + lane * stride + s * NUMLET_SECTION_STATE;
  const vf64 tiny = vf64_splat(ends_block ? TINY : 0), zero = {0};
  const vi64 rests = (vi64)(vf64_abs(section->y1) < tiny) & (vi64)(vf64_abs(section->y2) < tiny);
  const vf64 past[NUMLET_SECTION_STATE] = {section->x1, section->x2, vf64_select(rests, zero, section->y1),
                                           vf64_select(rests, zero, section->y2)};
  for (int i = 0; i < NUMLET_SECTION_STATE; i++) SIMD(store_group)(state + i, stride, width, past[i]);
}

NUMLET_INLINE vf64 SIMD(step)(SIMD(section_t) * s, const vf64 x) {
  const vf64 y = s->b0 * x + s->b1 * s->x1 + s->b2 * s->x2 - s->a2 * s->y2 - s->a1 * s->y1;
  s->x2 = s->x1;
  s->x1 = x;
  s->y2 = s->y1;
  s->y1 = y;
  return y;
}

// Filters n samples of a group, from the sample `from` on.
static void SIMD(run_group)(const numlet_cascade_t *c, const int64_t lane, const int width, const int64_t from,
                            const int n, const bool ends_block) {
  vf64 block[NUMLET_CASCADE_BLOCK];
  const numlet_sheet_t x = c->x, y = c->y;
  const double *source = x.data + (lane * x.stride1 + from * x.stride2);
  double *target = y.data + (lane * y.stride1 + from * y.stride2);
  if (width == 1) {
    for (int j = 0; j < n; j++) block[j] = vf64_splat(source[j * x.stride2]);
  } else {
    for (int j = 0; j < n; j++) block[j] = SIMD(load_group)(source + j * x.stride2, x.stride1, width);
  }
  // One section leaves the processor waiting for its last output, so two run together.
  for (int64_t s = 0; s < c->count; s += 2) {
    SIMD(section_t) first = SIMD(open_section)(c, s, lane, width);
    if (s + 1 < c->count) {
      SIMD(section_t) second = SIMD(open_section)(c, s + 1, lane, width);
      for (int j = 0; j < n; j++) block[j] = SIMD(step)(&second, SIMD(step)(&first, block[j]));
      SIMD(close_section)(c, s + 1, lane, width, &second, ends_block);
    } else {
      for (int j = 0; j < n; j++) block[j] = SIMD(step)(&first, block[j]);
    }
    SIMD(close_section)(c, s, lane, width, &first, ends_block);
  }
  if (width == 1) {
    for (int j = 0; j < n; j++) target[j * y.stride2] = block[j][0];
  } else {
    for (int j = 0; j < n; j++) SIMD(store_group)(target + j * y.stride2, y.stride1, width, block[j]);
  }
}

// Filters whole blocks of one channel, by the `width` sections from number `first` on. Each has a vector lane, and runs
// a block behind the one before it, so together they take no longer than one.
static void SIMD(run_staggered)(const numlet_cascade_t *c, const int64_t first, const int width, const int64_t blocks,
                                const double *x, const int64_t stride_x, double *y, const int64_t stride_y) {
  enum { BLOCK = NUMLET_CASCADE_BLOCK };
  double *state = c->state + first * NUMLET_SECTION_STATE;
  vf64 k[NUMLET_SECTION_LENGTH], past[NUMLET_SECTION_STATE], place;
  for (int i = 0; i < NUMLET_SECTION_LENGTH; i++)
    k[i] = SIMD(load_group)(c->sections + first * NUMLET_SECTION_LENGTH + i, NUMLET_SECTION_LENGTH, width);
  for (int i = 0; i < NUMLET_SECTION_STATE; i++) past[i] = SIMD(load_group)(state + i, NUMLET_SECTION_STATE, width);
  for (int i = 0; i < F64_LANES; i++) place[i] = i;
  const vf64 tiny = vf64_splat(TINY), zero = {0};
  // Outputs are stored one place further on, where the next round's next section finds them.
  double handed[2][BLOCK * F64_LANES + 1] = {{0}}, unused;
  for (int64_t round = 0; round < blocks + width - 1; round++) {
    const bool gives = round >= width - 1;
    const double *from = handed[round % 2], *source = x + least(round, blocks - 1) * BLOCK * stride_x;
    double *to = handed[1 - round % 2], *target = gives ? y + (round - width + 1) * BLOCK * stride_y : &unused;
    SIMD(section_t) s = {k[0], k[1], k[2], k[3], k[4], past[0], past[1], past[2], past[3]};
    for (int j = 0; j < BLOCK; j++, from += F64_LANES, to += F64_LANES) {
      const vf64 input = vf64_select(place == zero, vf64_splat(source[j * stride_x]), vf64_load(from, 1));
      vf64_store(to + 1, 1, SIMD(step)(&s, input));
      target[gives ? j * stride_y : 0] = to[width];
    }
    const vi64 rests = (vi64)(vf64_abs(s.y1) < tiny) & (vi64)(vf64_abs(s.y2) < tiny);
    const vf64 next[] = {s.x1, s.x2, vf64_select(rests, zero, s.y1), vf64_select(rests, zero, s.y2)};
    // A section that has not begun, or has finished, keeps its state.
    const vf64 block = vf64_splat(round) - place;
    const vi64 ran = (vi64)(block >= zero) & (vi64)(block < vf64_splat(blocks));
    for (int i = 0; i < NUMLET_SECTION_STATE; i++) past[i] = vf64_select(ran, next[i], past[i]);
  }
  for (int i = 0; i < NUMLET_SECTION_STATE; i++) SIMD(store_group)(state + i, NUMLET_SECTION_STATE, width, past[i]);
}

// Filters whole blocks of the only channel, from the sample `from` on.
static void SIMD(run_alone)(const numlet_cascade_t *c, const int64_t from, const int64_t blocks) {
  double *y = c->y.data + from * c->y.stride2;
  for (int64_t s = 0; s < c->count; s += F64_LANES) {
    const numlet_sheet_t x = s == 0 ? c->x : c->y;
    SIMD(run_staggered)
    (c, s, (int)least(F64_LANES, c->count - s), blocks, x.data + from * x.stride2, x.stride2, y, c->y.stride2);
  }
}

// Filters the tiles from `begin` up to `end`, each a block at a time.
static void SIMD(cascade)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const numlet_cascade_t *c = context;
  const int64_t tile = tile_lanes(c);
  for (int64_t first = begin * tile; first < end * tile; first += tile) {
    const int64_t last = least(first + tile, c->lanes);
    for (int64_t from = 0; from < c->N;) {
      const int64_t room = NUMLET_CASCADE_BLOCK - (c->phase + from) % NUMLET_CASCADE_BLOCK,
                    n = least(room, c->N - from);
      const int64_t blocks = (c->N - from) / NUMLET_CASCADE_BLOCK;
      if (c->lanes == 1 && room == NUMLET_CASCADE_BLOCK && blocks >= LEAST_STAGGERED) {
        SIMD(run_alone)(c, from, blocks);
        from += blocks * NUMLET_CASCADE_BLOCK;
        continue;
      }
      for (int64_t lane = first; lane < last; lane += F64_LANES)
        SIMD(run_group)(c, lane, (int)least(F64_LANES, last - lane), from, (int)n, n == room);
      from += n;
    }
  }
}
