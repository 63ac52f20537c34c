// Counts contiguous elements in bins where edge i is within the slack of low + i * step, so that a vector can compute
// its own edges. Returns how many it has counted: all but less than a vector.
static ptrdiff_t SIMD(count_even)(const double *x, const ptrdiff_t n, const bins_t bins, int64_t *tallies) {
  const vf64 last = vf64_splat(bins.count - 1), high = vf64_splat(bins.edges[bins.count]);
  ptrdiff_t i = 0;
  for (; i + F64_LANES <= n; i += F64_LANES) {
    const vf64 v = vf64_load(x + i, 1);
    // Adding 2^52 rounds to an integer, and leaves that in the low bits.
    const vf64 shifted = vf64_min(vf64_max((v - bins.low) * bins.scale - 0.5, vf64_splat(0)), last) + 0x1p52;
    const vf64 guess = shifted - 0x1p52;
    const vf64 lower = bins.low + guess * bins.step, upper = vf64_min(bins.low + (guess + 1) * bins.step, high);
    if (__builtin_expect(vmask_any(~((v - lower >= 2 * bins.slack) & (upper - v > 2 * bins.slack))), 0)) {
      for (int lane = 0; lane < F64_LANES; lane++) tallies[bin_of(x[i + lane], bins)]++;
    } else {
      for (int lane = 0; lane < F64_LANES; lane++) tallies[((vu32)shifted)[2 * lane]]++;
    }
  }
  return i;
}
