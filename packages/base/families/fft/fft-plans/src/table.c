// The table of a plan, as lib/plan.ts of base/fourier makes it.
#include "numlet/base/fft_plans/table.h"

#include <stdlib.h>

#define HALF_PI 1.5707963267948966

// The sine of a right angle times part / whole, for |part| <= whole, as in base/turns.
static double quarter_sine(const int64_t part, const int64_t whole) {
  const int64_t size = part < 0 ? -part : part;
  const bool is_near = 2 * size < whole;
  const double x = (double)(is_near ? size : whole - size) / (double)whole * HALF_PI, y = x * x;
  double sine;
  if (is_near) {
    const double late = 1 / 6227020800.0 - y * (1 / 1307674368e3 - y * (1 / 355687428096e3));
    const double tail = 1.0 / 362880 - y * (1.0 / 39916800 - y * late);
    sine = whole == 3 * size ? 0.5 : x - x * y * (1.0 / 6 - y * (1.0 / 120 - y * (1.0 / 5040 - y * tail)));
  } else {
    const double late = 1.0 / 479001600 - y * (1 / 87178291200.0 - y * (1 / 20922789888e3));
    const double tail = 1.0 / 40320 - y * (1.0 / 3628800 - y * late);
    sine = 1 - y * (1.0 / 2 - y * (1.0 / 24 - y * (1.0 / 720 - y * tail)));
  }
  return part < 0 ? -sine : sine;
}

// Stores exp(-2 pi i k / n), for k from 0 to n, and returns the place of the next.
static double *put_root(double *at, const int64_t k, const int64_t n) {
  const int64_t rest = n - k;
  at[0] = quarter_sine(n - 4 * (k < rest ? k : rest), n);
  at[1] = quarter_sine(4 * rest <= n ? 4 * rest : 4 * k <= n ? -4 * k : 2 * n - 4 * rest, n);
  return at + 2;
}

// Lists the radices of n: the even ones, and then the others from the largest. Returns how many, or -1 if n has too
// large a prime factor.
static int radices_of(int64_t n, int radices[NUMLET_FOURIER_MAX_PASSES]) {
  int count = 0, odd[NUMLET_FOURIER_MAX_PASSES], odds = 0;
  for (; n % 4 == 0; n /= 4) radices[count++] = 4;
  for (; n % 2 == 0; n /= 2) radices[count++] = 2;
  for (int radix = 3; radix <= NUMLET_FOURIER_MAX_RADIX; radix += 2) {
    for (; n % radix == 0; n /= radix) odd[odds++] = radix;
  }
  while (odds > 0) radices[count++] = odd[--odds];
  return n == 1 ? count : -1;
}

// The least multiple of 4 that reaches `least` and has no prime factor above 5.
static int64_t fast_length(const int64_t least) {
  int64_t best = INT64_MAX;
  for (int64_t fives = 4; fives < best; fives *= 5) {
    for (int64_t threes = fives; threes < best; threes *= 3) {
      int64_t length = threes;
      while (length < least) length *= 2;
      if (length < best) best = length;
    }
  }
  return best;
}

// Writes Bluestein's chirp, and after it the spectrum of its filter. The table before them is the plan of a transform
// of `size` points. False if there is no memory.
static bool fill_chirp(const double *table, double *chirp, const int64_t points, const int64_t terms,
                       const int64_t size) {
  double *response = malloc(2 * (size_t)size * sizeof *response);
  if (!response) return false;
  for (int64_t i = 0; i < 2 * size; i++) response[i] = 0;
  // The square is kept below a whole turn, where it is exact.
  for (int64_t j = 0, square = 0; j < points; square = (square + 2 * j + 1) % (2 * points), j++) {
    put_root(chirp + 2 * j, square, 2 * points);
    // Delayed by one, so that two forward transforms leave the convolution exactly back to front.
    const int64_t before = 2 * ((size + 1 - j) % size), after = j < terms ? 2 * (1 + j) : before;
    response[before] = response[after] = chirp[2 * j] / (double)size;
    response[before + 1] = response[after + 1] = -chirp[2 * j + 1] / (double)size;
  }
  const bool done =
      numlet_fourier_rows(NUMLET_FOURIER_FORWARD, size, 1, table, chirp - table, response, chirp + 2 * points);
  free(response);
  return done;
}

numlet_fft_table_t *numlet_fft_table(const int64_t n, const bool is_real) {
  const int64_t points = is_real && n % 2 == 0 ? n / 2 : n, terms = is_real && n % 2 ? n / 2 + 1 : points;
  int radices[NUMLET_FOURIER_MAX_PASSES];
  const int64_t size = radices_of(points, radices) >= 0 ? points : fast_length(points + terms - 1);
  const int passes = radices_of(size, radices);
  const int64_t chirped = size > points ? points + size : 0, untangled = points < n ? points / 2 + 1 : 0;
  // The twiddles of all passes come to one less than the size.
  int64_t roots = size - 1 + chirped + untangled;
  for (int i = 0; i < passes; i++) roots += radices[i];
  const int64_t length = NUMLET_FOURIER_MAX_PASSES + 2 * roots;
  if ((uint64_t)length > PTRDIFF_MAX / sizeof(double)) return NULL;
  numlet_fft_table_t *table = malloc(sizeof *table + (size_t)length * sizeof(double));
  if (!table) return NULL;
  table->n = n;
  table->length = length;

  double *at = table->values;
  for (int i = 0; i < NUMLET_FOURIER_MAX_PASSES; i++) *at++ = i < passes ? radices[i] : 0;
  for (int64_t i = 0, span = size; i < passes; i++) {
    const int radix = radices[i];
    span /= radix;
    for (int j = 0; j < radix; j++) at = put_root(at, j, radix);
    for (int64_t p = 0; p < span; p++) {
      for (int j = 1; j < radix; j++) at = put_root(at, p * j, radix * span);
    }
  }
  if (chirped && !fill_chirp(table->values, at, points, terms, size)) {
    free(table);
    return NULL;
  }
  at += 2 * chirped;
  // The roots of order n, a quarter turn further on.
  for (int64_t k = 0; k < untangled; k++) at = put_root(at, 4 * k + n, 4 * n);
  return table;
}
