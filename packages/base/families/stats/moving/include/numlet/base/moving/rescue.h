// Takes a line again at the scales that its values call for, where squares left the range. It mirrors rescue.ts.

// Writes the scales to `scales`, 1 first, and returns their number.
static int moving_scales(const int64_t N, const moving_input_t x, double scales[3]) {
  bool huge = false, tiny = false;
  for (int64_t j = 0; j < N; j++) {
    const double size = fabs(x.data[j * x.step]);
    huge |= (size > 1e140) & (size < INFINITY);
    tiny |= (size < MOVING_TINY * 1e16) & (size > 0);
  }
  int count = 0;
  scales[count++] = 1;
  if (huge) scales[count++] = 0x1p-600;
  if (tiny) scales[count++] = 0x1p600;
  return count;
}

static bool moving_rescue(const int64_t N, const int64_t window, const int64_t minCount, const double correction,
                          const moving_input_t x, const moving_input_t y, const moving_output_t out) {
  const bool stdev = MOVING_STATISTIC == MOVING_STDEV;
  double scales_x[3], scales_y[3] = {1};
  const int count_x = moving_scales(N, x, scales_x), count_y = stdev ? 1 : moving_scales(N, y, scales_y);
  if (count_x * count_y == 1) return true;
  double *xs = malloc(3 * (size_t)N * sizeof *xs);
  bool done = xs != NULL;
  for (int pair = 1; done && pair < count_x * count_y; pair++) {
    const double scale_x = scales_x[pair / count_y], scale_y = scales_y[pair % count_y];
    double *ys = xs + N, *again = ys + N;
    for (int64_t j = 0; j < N; j++) {
      xs[j] = x.data[j * x.step] * scale_x;
      ys[j] = y.data[j * y.step] * scale_y;
    }
    atomic_bool ignored = false;
    done = moving_pass(1, N, window, minCount, correction, (moving_input_t){xs, 0, 1}, (moving_input_t){ys, 0, 1},
                       (moving_output_t){again, 0, 1}, &ignored);
    for (int64_t j = 0; done && j < N; j++) {
      double *result = out.data + j * out.step;
      const bool improves = again[j] < INFINITY && (scale_x > 1 ? *result <= MOVING_TINY : !(*result < INFINITY));
      if (stdev ? improves : isnan(*result)) *result = stdev ? again[j] / scale_x : again[j];
    }
  }
  free(xs);
  return done;
}
