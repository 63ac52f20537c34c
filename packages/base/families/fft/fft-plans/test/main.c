// The four transforms, against the sum that defines them.
#include "check.h"
#include "numlet/fft/fft.h"
#include "numlet/fft/ifft.h"
#include "numlet/fft/irfft.h"
#include "numlet/fft/rfft.h"

typedef numlet_complex128_t complex_t;

#define MOST 20014
static complex_t x[MOST], y[MOST], back[MOST], roots[MOST];
static double real[MOST], real_back[MOST];

static double distance(const complex_t a, const complex_t b) { return hypot(a.re - b.re, a.im - b.im); }

static complex_t term(const int n, const int k) {
  complex_t sum = {0, 0};
  for (int j = 0; j < n; j++) {
    const complex_t w = roots[(int64_t)j * k % n];
    sum.re += x[j].re * w.re - x[j].im * w.im;
    sum.im += x[j].re * w.im + x[j].im * w.re;
  }
  return sum;
}

// A long transform is checked at some of its terms, and the way back at all. The plain sum has the larger error.
static void check_terms(const int n, const int count) {
  for (int k = count - 1; k >= 0; k -= n > 200 ? n / 17 : 1) CHECK(distance(y[k], term(n, k)) < 8 * n * DBL_EPSILON);
}

static void test_length(const int n) {
  SUBJECT("length %d", n);
  for (int j = 0; j < n; j++) {
    roots[j] = numlet_complex128(cos(6.283185307179586 * j / n), -sin(6.283185307179586 * j / n));
    x[j].re = real[j] = draw();
    x[j].im = draw();
  }
  CHECK(numlet_strided_zfft(n, x, 1, y, 1) == NUMLET_OK);
  check_terms(n, n);
  CHECK(numlet_strided_zifft(n, y, 1, back, 1) == NUMLET_OK);
  for (int j = 0; j < n; j++) CHECK(distance(back[j], x[j]) < 16 * DBL_EPSILON);

  for (int j = 0; j < n; j++) x[j].im = 0;
  y[n / 2 + 1].re = 7;
  CHECK(numlet_strided_drfft(n, real, 1, y, 1) == NUMLET_OK && y[n / 2 + 1].re == 7);
  check_terms(n, n / 2 + 1);
  y[0].im = 3;
  if (n % 2 == 0) y[n / 2].im = 3;
  CHECK(numlet_strided_dirfft(n, y, 1, real_back, 1) == NUMLET_OK);
  for (int j = 0; j < n; j++) CHECK(fabs(real_back[j] - real[j]) < 16 * DBL_EPSILON);
}

// Each must give the bits of the contiguous call.
static void test_layouts(const int n) {
  enum { M = 11 };
  SUBJECT("layouts of length %d", n);
  numlet_zfft_plan_t *plan;
  numlet_drfft_plan_t *real_plan;
  CHECK(numlet_zfft_plan_create(n, &plan) == NUMLET_OK);
  CHECK(numlet_drfft_plan_create(n, &real_plan) == NUMLET_OK);
  for (int j = 0; j < M * n; j++) back[j] = x[j] = numlet_complex128(real[j] = draw(), 1.0 / (j + 1));

  // The columns of a matrix, in place.
  CHECK(numlet_matrix_zfft(plan, M, back, 1, M, back, 1, M) == NUMLET_OK);
  for (int i = 0; i < M; i++) {
    CHECK(numlet_strided_zfft(n, x + i, M, y, -2) == NUMLET_OK);
    for (int k = 0; k < n; k++) CHECK(distance(y[2 * (n - 1 - k)], back[i + k * M]) == 0);
  }
  // The columns become rows, from the last.
  CHECK(numlet_matrix_zifft(plan, M, back, 1, M, back + (M - 1) * n, -n, 1) == NUMLET_OK);
  for (int j = 0; j < M * n; j++) CHECK(distance(back[(M - 1 - j % M) * n + j / M], x[j]) < 16 * DBL_EPSILON);

  CHECK(numlet_matrix_drfft(real_plan, M, real, n, 1, y, n, 1) == NUMLET_OK);
  CHECK(numlet_matrix_dirfft(real_plan, M, y, n, 1, real_back + n - 1, n, -1) == NUMLET_OK);
  for (int j = 0; j < M * n; j++) CHECK(fabs(real_back[j / n * n + n - 1 - j % n] - real[j]) < 16 * DBL_EPSILON);
  CHECK(numlet_strided_drfft(n, real_back, -1, back, 1) == NUMLET_OK);
  for (int k = 0; k <= n / 2; k++) CHECK(distance(back[k], y[k]) < 8 * n * DBL_EPSILON);

  y[0].re = 7;
  CHECK(numlet_matrix_zfft(plan, 0, NULL, 0, 0, NULL, 0, 0) == NUMLET_OK);
  CHECK(numlet_matrix_zfft(plan, -1, x, n, 1, y, n, 1) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_matrix_zfft(plan, 2, x, n, 1, y, n - 1, 1) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_matrix_zfft(plan, 1, NULL, n, 1, y, n, 1) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_matrix_zfft(NULL, 1, x, n, 1, y, n, 1) == NUMLET_INVALID_ARGUMENT);
  CHECK(y[0].re == 7);
  numlet_zfft_plan_destroy(plan);
  numlet_drfft_plan_destroy(real_plan);
}

static void test_failures(void) {
  SUBJECT("failures");
  numlet_zfft_plan_t *plan = (numlet_zfft_plan_t *)x;
  CHECK(numlet_zfft_plan_create(0, &plan) == NUMLET_INVALID_ARGUMENT && !plan);
  CHECK(numlet_zfft_plan_create((1 << 28) + 1, &plan) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_zfft_plan_create(4, NULL) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_drfft_plan_create(4, NULL) == NUMLET_INVALID_ARGUMENT);
  numlet_zfft_plan_destroy(NULL);
  CHECK(numlet_strided_zfft(-4, x, 1, y, 1) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_strided_zfft(4, x, 1, y, 0) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_strided_drfft(4, real, 1, NULL, 1) == NUMLET_INVALID_ARGUMENT);
  CHECK_WITHOUT_MEMORY(numlet_strided_zfft(67, x, 1, x, 1));
  CHECK_WITHOUT_MEMORY(numlet_strided_dirfft(134, x, 2, real, 1));
}

int main(void) {
  // Beyond the small ones: powers, mixed radices, primes that take Bluestein's method, and twice such a prime.
  const int lengths[] = {122, 134, 256, 243, 625, 1001, 1031, 3721, 4096, 10007, 15360, 20014};
  for (int n = 1; n <= 72; n++) test_length(n);
  for (int i = 0; i < COUNT(lengths); i++) test_length(lengths[i]);
  for (int i = 0; i < 4; i++) test_layouts(lengths[i]);
  test_failures();
  return finish();
}
