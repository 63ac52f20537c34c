// The least key of each block of a lane, for each back end.

NUMLET_INLINE double SIMD(least_key)(const bool single, const void *x, ptrdiff_t j, const ptrdiff_t end,
                                     const double sign) {
  const ptrdiff_t begin = j;
  vf64 lows[4];
  for (int v = 0; v < 4; v++) lows[v] = vf64_splat(INFINITY);
  while (j + 4 * F64_LANES <= end) {
    for (int v = 0; v < 4; v++, j += F64_LANES) lows[v] = vf64_min(ELEMENTS_OF(single, x, j) * sign, lows[v]);
  }
  const vf64 low = vf64_min(vf64_min(lows[0], lows[1]), vf64_min(lows[2], lows[3]));
  double key = low[0];
  for (int lane = 1; lane < F64_LANES; lane++) key = low[lane] < key ? low[lane] : key;
  // The vectors cannot tell infinity from nothing but NaN.
  if (key == INFINITY) {
    key = NAN;
    j = begin;
  }
  for (; j < end; j++) {
    const double next = element_of(single, x, j) * sign;
    if (next < key || isnan(key)) key = next;
  }
  return key;
}

static void SIMD(least_keys)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const lane_t lane = *(const lane_t *)context;
  for (ptrdiff_t block = (ptrdiff_t)begin; block < end; block++) {
    const ptrdiff_t from = block * lane.block, to = least(from + lane.block, lane.length);
    lane.lows[block] = lane.single ? SIMD(least_key)(true, lane.data, from, to, lane.sign)
                                   : SIMD(least_key)(false, lane.data, from, to, lane.sign);
  }
}
