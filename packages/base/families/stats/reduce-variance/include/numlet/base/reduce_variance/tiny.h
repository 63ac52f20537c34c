// Whether the first element of a row that is neither 0 nor NaN is so small that the squares of the deviations may
// underflow. Beside a larger one they are either 0 or in range.
static bool is_tiny(const numlet_rows_t *rows, const real_t *row) {
  for (int64_t j = 0; NUMLET_BITS == 64 && j < rows->N; j++) {
    const double size = fabs(row[j * rows->stride2]);
    if (size > 0) return size < 0x1p-300;
  }
  return false;
}
