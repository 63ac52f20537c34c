// The solvers, against plain loops and exact solutions, in both orders and at sizes that reach each blocked path.
#include "check.h"
#include "numlet/linalg/cholesky.h"
#include "numlet/linalg/inv.h"
#include "numlet/linalg/lstsq.h"
#include "numlet/linalg/qr.h"
#include "numlet/linalg/solve.h"
#include "numlet/linalg/svd.h"

// A spare element follows each row or column, and holds this.
#define GUARD 12345.0

static numlet_order_t order;

typedef struct {
  double *data;
  int rows, columns, leading;
} matrix_t;

#define AT(a, i, j) (a).data[order == NUMLET_ROW_MAJOR ? (i) * (a).leading + (j) : (i) + (j) * (a).leading]
#define PASS(a) (a).data, (a).leading
#define EACH(a, i, j)                \
  for (int i = 0; i < (a).rows; i++) \
    for (int j = 0; j < (a).columns; j++)

static matrix_t made[32];
static int count;

static int lines_of(const matrix_t a) { return order == NUMLET_ROW_MAJOR ? a.rows : a.columns; }

static matrix_t blank(const int rows, const int columns) {
  matrix_t a = {NULL, rows, columns, 1 + (order == NUMLET_ROW_MAJOR ? columns : rows)};
  a.data = malloc(sizeof(double) * (size_t)(lines_of(a) * a.leading));
  for (int i = 0; i < lines_of(a) * a.leading; i++) a.data[i] = GUARD;
  return made[count++] = a;
}

// Checks the guards of every matrix, and frees them.
static void clear(void) {
  for (; count > 0; free(made[--count].data)) {
    const matrix_t a = made[count - 1];
    for (int line = 1; line <= lines_of(a); line++) CHECK(a.data[line * a.leading - 1] == GUARD);
  }
}

// Of small integers, so that products are exact.
static matrix_t integers(const int rows, const int columns) {
  const matrix_t a = blank(rows, columns);
  EACH(a, i, j) AT(a, i, j) = floor(50 * draw());
  return a;
}

static matrix_t given(const int rows, const int columns, const double *values) {
  const matrix_t a = blank(rows, columns);
  EACH(a, i, j) AT(a, i, j) = values[i * columns + j];
  return a;
}
#define GIVEN(rows, columns, ...) given(rows, columns, (const double[]){__VA_ARGS__})

static matrix_t identity(const int n) {
  const matrix_t a = blank(n, n);
  EACH(a, i, j) AT(a, i, j) = i == j;
  return a;
}

static matrix_t transpose(const matrix_t a) {
  const matrix_t t = blank(a.columns, a.rows);
  EACH(a, i, j) AT(t, j, i) = AT(a, i, j);
  return t;
}

static matrix_t times(const matrix_t a, const matrix_t b) {
  const matrix_t c = blank(a.rows, b.columns);
  EACH(c, i, j) {
    double sum = 0;
    for (int k = 0; k < a.columns; k++) sum += AT(a, i, k) * AT(b, k, j);
    AT(c, i, j) = sum;
  }
  return c;
}

// Whether each element is within this part of the largest that is expected.
static bool agree(const matrix_t actual, const matrix_t expected, const double tolerance) {
  double most = 0;
  bool all = true;
  EACH(expected, i, j) most = fmax(most, fabs(AT(expected, i, j)));
  EACH(expected, i, j) all &= fabs(AT(actual, i, j) - AT(expected, i, j)) <= tolerance * most;
  return all;
}

static numlet_status_t solve(const matrix_t a, const matrix_t b, const matrix_t x) {
  return numlet_dsolve(order, a.rows, b.columns, PASS(a), PASS(b), PASS(x));
}

static int64_t rank;
static double residuals[3];

static numlet_status_t lstsq(const matrix_t a, const matrix_t b, const double rcond, const matrix_t x) {
  return numlet_dlstsq(order, a.rows, a.columns, b.columns, PASS(a), PASS(b), rcond, PASS(x), &rank, residuals);
}

static void test_square(const int n) {
  SUBJECT("order %d, %d by %d", order, n, n);
  const matrix_t a = integers(n, n), x = integers(n, 3), b = times(a, x), inverse = blank(n, n);
  CHECK(numlet_dinv(order, n, PASS(a), PASS(inverse)) == NUMLET_OK);
  CHECK(agree(times(a, inverse), identity(n), 1e-11));
  // The units of the equations do not matter, and the solution may replace b.
  EACH(a, i, j) AT(a, i, j) *= ldexp(1, i % 3 * 400 - 400);
  EACH(b, i, j) AT(b, i, j) *= ldexp(1, i % 3 * 400 - 400);
  CHECK(solve(a, b, b) == NUMLET_OK && agree(b, x, 1e-11));

  const matrix_t l = integers(n, n);
  EACH(l, i, j) AT(l, i, j) = j > i ? 0 : j < i ? AT(l, i, j) : 400 + i;
  const matrix_t square = times(l, transpose(l));
  CHECK(numlet_dcholesky(order, n, PASS(square), PASS(square)) == NUMLET_OK && agree(square, l, 1e-14));
  clear();
}

static void test_factors(const int m, const int n) {
  SUBJECT("order %d, factors of %d by %d", order, m, n);
  const int k = m < n ? m : n;
  // That of docs/linear-algebra.md for an orthogonal factor. For a product it is tighter, as it takes no norm.
  const double bound = 2 * (m + n - k + 4) * DBL_EPSILON;
  const matrix_t a = integers(m, n), q = blank(m, k), r = blank(k, n), again = blank(k, n), one = identity(k);
  CHECK(numlet_dqr(order, m, n, PASS(a), PASS(q), PASS(r)) == NUMLET_OK);
  CHECK(agree(times(q, r), a, bound) && agree(times(transpose(q), q), one, bound));
  EACH(r, i, j) CHECK(j > i || (j < i ? AT(r, i, j) == 0 : AT(r, i, j) > 0));
  CHECK(numlet_dqr(order, m, n, PASS(a), NULL, 0, PASS(again)) == NUMLET_OK && agree(again, r, 0));

  double s[100], alone[100];
  const matrix_t u = q, vt = r, u_alone = blank(m, k);
  CHECK(numlet_dsvd(order, m, n, PASS(a), PASS(u), s, PASS(vt)) == NUMLET_OK);
  CHECK(agree(times(transpose(u), u), one, bound) && agree(times(vt, transpose(vt)), one, bound));
  CHECK(numlet_dsvd(order, m, n, PASS(a), NULL, 0, alone, PASS(again)) == NUMLET_OK && agree(again, vt, 0));
  CHECK(numlet_dsvd(order, m, n, PASS(a), PASS(u_alone), alone, NULL, 0) == NUMLET_OK && agree(u_alone, u, 0));
  CHECK(numlet_dsvd(order, m, n, PASS(a), NULL, 0, alone, NULL, 0) == NUMLET_OK);
  for (int i = 0; i < k; i++) {
    double most = 0, least = 0;
    for (int j = 0; j < n; j++) most = fmax(most, AT(vt, i, j)), least = fmin(least, AT(vt, i, j));
    CHECK(most >= -least && s[i] == alone[i] && s[i] > 0 && (i == 0 || s[i] <= s[i - 1]));
  }
  EACH(u, i, j) AT(u, i, j) *= s[j];
  CHECK(agree(times(u, vt), a, bound));
  clear();
}

// A has this rank, and each row twice, with opposite errors in b. The solution is a sum of rows, and so the shortest.
static void test_fit(const int m, const int n, const int wanted) {
  SUBJECT("order %d, fit of %d by %d with rank %d", order, m, n, wanted);
  const matrix_t rows = integers(wanted, n), mix = integers(m, wanted), weights = integers(wanted, 2);
  EACH(mix, i, j) AT(mix, i, j) = i % 2 ? AT(mix, i - 1, j) : i / 2 < wanted ? i / 2 == j : floor(AT(mix, i, j) / 25);
  const matrix_t a = times(mix, rows), x = times(transpose(rows), weights), b = times(a, x), found = blank(n, 2);
  EACH(b, i, j) AT(b, i, j) += (i % 2 ? 1e6 : -1e6) * j;
  CHECK(lstsq(a, b, -1, found) == NUMLET_OK && rank == wanted);
  CHECK(agree(found, x, wanted == n ? DBL_EPSILON : 1e-13));
  CHECK(residuals[0] < 1e-9 && fabs(residuals[1] / (m * 1e12) - 1) < 1e-13);
  clear();
}

static void test_hard(void) {
  SUBJECT("order %d, hard matrices", order);
  // The elements of Wilkinson's matrix double at each step of LU.
  const matrix_t growing = blank(70, 70), x = integers(70, 1), b = blank(70, 1);
  EACH(growing, i, j) AT(growing, i, j) = j == i || j == 69 ? 1 : -(j < i);
  CHECK(solve(growing, times(growing, x), b) == NUMLET_OK && agree(b, x, 1e-13));

  const matrix_t line = blank(7, 2), two = blank(2, 1), three = blank(3, 1);
  EACH(line, i, j) AT(line, i, j) = j ? 1.7e12 + 60000 * i : 1;
  CHECK(lstsq(line, GIVEN(7, 1, 4, 6, 5, 9, 8, 12, 11), -1, two) == NUMLET_OK && rank == 2);
  CHECK(fabs(AT(two, 1, 0) * 140000 / 3 - 1) < 1e-15);
  // Two equal columns, far larger than the third.
  CHECK(lstsq(GIVEN(3, 3, 1e20, 1e20, 1, 1e20, 1e20, 2, 1e20, 1e20, 3), GIVEN(3, 1, 5, 8, 11), -1, three) == NUMLET_OK);
  CHECK(rank == 2 && fabs(AT(three, 0, 0) * 1e20 - 1) < 1e-14 && fabs(AT(three, 1, 0) * 1e20 - 1) < 1e-14);
  CHECK(fabs(AT(three, 2, 0) - 3) < 1e-14);
  // A given rcond is in A's own units.
  const matrix_t graded = GIVEN(2, 2, 1, 0, 0, 0x1p-40), ones = GIVEN(2, 1, 1, 1);
  CHECK(lstsq(graded, ones, 1e-9, two) == NUMLET_OK && rank == 1 && agree(two, GIVEN(2, 1, 1, 0), 0));
  CHECK(residuals[0] == 1);
  CHECK(lstsq(graded, ones, 0, two) == NUMLET_OK && rank == 2 && agree(two, GIVEN(2, 1, 1, 0x1p40), 0));
  CHECK(lstsq(GIVEN(2, 2, 0, 0, 0, 0), ones, -1, two) == NUMLET_OK && rank == 0 && residuals[0] == 2);
  CHECK(lstsq(GIVEN(1, 2, 3, 4), GIVEN(1, 1, 25), -1, two) == NUMLET_OK && agree(two, GIVEN(2, 1, 3, 4), 1e-15));

  // A zero on the diagonal takes the sweep without a shift.
  double s[3];
  const matrix_t shift = GIVEN(3, 3, 0, 2, 0, 0, 0, 3, 0, 0, 0);
  CHECK(numlet_dsvd(order, 3, 3, PASS(shift), PASS(shift), s, NULL, 0) == NUMLET_OK);
  CHECK(s[0] == 3 && s[1] == 2 && s[2] == 0);
  clear();
}

static void test_failures(void) {
  SUBJECT("order %d, failures", order);
  const matrix_t x = blank(2, 2), one = identity(2), gap = GIVEN(2, 2, 1, 0, NAN, 1), flat = GIVEN(2, 2, 1, 2, 2, 4);
  const matrix_t tiny = GIVEN(2, 2, 1e-300, 0, 0, 1), huge = GIVEN(2, 2, DBL_MAX, 0, DBL_MAX, 1);
  const matrix_t skew = GIVEN(2, 2, 4, 0, 1, 4);
  double s[2] = {GUARD, GUARD};
  CHECK(solve(gap, one, x) == NUMLET_NOT_FINITE && solve(one, gap, x) == NUMLET_NOT_FINITE);
  CHECK(lstsq(gap, one, -1, x) == NUMLET_NOT_FINITE && lstsq(one, gap, -1, x) == NUMLET_NOT_FINITE);
  CHECK(numlet_dcholesky(order, 2, PASS(gap), PASS(x)) == NUMLET_NOT_FINITE);
  CHECK(numlet_dqr(order, 2, 2, PASS(gap), NULL, 0, PASS(x)) == NUMLET_NOT_FINITE);
  CHECK(numlet_dsvd(order, 2, 2, PASS(gap), PASS(x), s, NULL, 0) == NUMLET_NOT_FINITE);
  CHECK(solve(flat, one, x) == NUMLET_SINGULAR && numlet_dinv(order, 2, PASS(flat), PASS(x)) == NUMLET_SINGULAR);
  CHECK(solve(tiny, huge, x) == NUMLET_OVERFLOW && lstsq(tiny, huge, -1, x) == NUMLET_OVERFLOW);
  CHECK(numlet_dqr(order, 2, 2, PASS(huge), PASS(x), PASS(x)) == NUMLET_OVERFLOW);
  CHECK(numlet_dsvd(order, 2, 2, PASS(huge), PASS(x), s, NULL, 0) == NUMLET_OVERFLOW);
  CHECK(numlet_dcholesky(order, 2, PASS(flat), PASS(x)) == NUMLET_NOT_POSITIVE_DEFINITE);
  CHECK(numlet_dcholesky(order, 2, PASS(skew), PASS(x)) == NUMLET_NOT_SYMMETRIC);
  CHECK(lstsq(one, one, NAN, x) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_dinv((numlet_order_t)0, 2, PASS(one), PASS(x)) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_dinv(order, -2, PASS(one), PASS(x)) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_dinv(order, 2, one.data, 1, PASS(x)) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_dinv(order, 2, PASS(one), NULL, 2) == NUMLET_INVALID_ARGUMENT);
  EACH(x, i, j) CHECK(AT(x, i, j) == GUARD && s[i] == GUARD);

  CHECK(numlet_dsolve(order, 0, 2, NULL, 0, NULL, 0, NULL, 0) == NUMLET_OK);
  CHECK(numlet_dsolve(order, 2, 0, PASS(one), NULL, 0, NULL, 0) == NUMLET_OK);
  CHECK(numlet_dcholesky(order, 0, NULL, 0, NULL, 0) == NUMLET_OK);
  for (int m = 0; m <= 2; m += 2) {
    CHECK(numlet_dqr(order, m, 2 - m, NULL, 0, PASS(x), NULL, 0) == NUMLET_OK);
    CHECK(numlet_dsvd(order, m, 2 - m, NULL, 0, PASS(x), NULL, PASS(x)) == NUMLET_OK);
    CHECK(numlet_dlstsq(order, m, 2 - m, 2, NULL, 0, PASS(one), -1, PASS(x), &rank, residuals) == NUMLET_OK);
    CHECK(rank == 0 && residuals[1] == m / 2 && AT(x, 1, 1) == 0);
  }
  CHECK(numlet_dlstsq(order, 2, 2, 0, PASS(flat), NULL, 0, -1, NULL, 0, &rank, NULL) == NUMLET_OK && rank == 1);

  const matrix_t a = integers(26, 26), out = blank(26, 26), square = times(a, transpose(a));
  double values[26];
  CHECK_WITHOUT_MEMORY(numlet_dinv(order, 26, PASS(a), PASS(out)));
  CHECK(agree(times(a, out), identity(26), 1e-11));
  CHECK_WITHOUT_MEMORY(numlet_dcholesky(order, 26, PASS(square), PASS(out)));
  CHECK_WITHOUT_MEMORY(numlet_dqr(order, 26, 26, PASS(a), NULL, 0, PASS(out)));
  CHECK_WITHOUT_MEMORY(numlet_dsvd(order, 26, 9, PASS(a), PASS(out), values, NULL, 0));
  CHECK_WITHOUT_MEMORY(lstsq(flat, one, -1, x));
  clear();
}

int main(void) {
  const int sides[] = {1, 2, 7, 17, 33, 64, 101};
  const int shapes[][2] = {{1, 1}, {1, 5}, {5, 1}, {9, 9}, {30, 80}, {40, 40}, {400, 66}};
  const int fits[][3] = {{2, 1, 1}, {20, 4, 4}, {20, 6, 3}, {80, 36, 30}, {60, 40, 30}, {20, 50, 10}, {900, 34, 34}};
  for (int pass = 0; pass < 2; pass++) {
    order = pass ? NUMLET_COLUMN_MAJOR : NUMLET_ROW_MAJOR;
    // The last of each list is slow under emulation, and runs in one order.
    for (int i = 0; i < COUNT(sides) - pass; i++) test_square(sides[i]);
    for (int i = 0; i < COUNT(shapes) - pass; i++) test_factors(shapes[i][0], shapes[i][1]);
    for (int i = 0; i < COUNT(fits) - pass; i++) test_fit(fits[i][0], fits[i][1], fits[i][2]);
    test_hard();
    test_failures();
  }
  return finish();
}
