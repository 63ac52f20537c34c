// Singular values: reflections to bidiagonal form, then the implicit QR of Golub and Kahan. The diagonal is d, and e[i]
// joins d[i] and d[i + 1].
#include "numlet/base/linalg_drivers/factors.h"
#include "numlet/base/linalg_drivers/sweeps.h"

// From this ratio of rows to columns, it is quicker to reduce to a triangle first.
#define TALL 1.4

// As in lib/reflector.ts.
#define NEGLIGIBLE_SQUARES 1e-290

// So many sweeps that split nothing are a stall.
#define PATIENCE 30

// Finds the reflection I - tau v v' that maps a vector onto its first axis, and returns tau. The first element becomes
// that of the image, and the others those of v, whose own first is 1.
static double reflector(const matrix_t x) {
  const double head = x.data[0], squares = squares_of(from(x, 1, 0));
  if (squares < NEGLIGIBLE_SQUARES) {
    fill(from(x, 1, 0), 0);
    return 0;
  }
  const double image = sqrt(head * head + squares) * (head < 0 ? 1 : -1);
  for (ptrdiff_t i = 1; i < x.rows; i++) AT(x, i, 0) /= head - image;
  x.data[0] = image;
  return (image - head) / image;
}

// Leaves the reflectors in a, and their taus in `left` and `right`. A right one waits for the next pass.
static void bidiagonalise(workspace_t *ws, const matrix_t a, double *d, double *e, double *left, double *right) {
  const ptrdiff_t m = a.rows, n = a.columns;
  const matrix_t vectors = fill(take(ws, m, 3), 0);
  double *v = fill(take(ws, n, 1), 0).data, *x = vectors.data, *u = x + vectors.stride2, *z = u + vectors.stride2;
  for (ptrdiff_t k = 0;; k++) {
    for (ptrdiff_t i = k; i < m; i++) AT(a, i, k) -= x[i];
    left[k] = reflector(block(a, k, k, m - k, 1));
    d[k] = AT(a, k, k);
    if (k == n - 1) return;
    for (ptrdiff_t i = k; i < m; i++) u[i] = i > k ? AT(a, i, k) : 1;
    numlet_linalg_bidiagonal(m - k, n - k - 1, left[k], &AT(a, k, k + 1), a.stride2, x + k, vectors.stride2, v + k + 1);
    const double head = AT(a, k, k + 1), tau = right[k] = reflector(transposed(block(a, k, k + 1, 1, n - k - 1)));
    e[k] = AT(a, k, k + 1);
    // The reflector's first element is 1, which the start of the next step takes for granted.
    for (ptrdiff_t j = k + 2; j < n; j++) v[j] = AT(a, k, j);
    const double factor = tau == 0 ? 0 : tau / (head - e[k]);
    for (ptrdiff_t i = k + 1; i < m; i++) x[i] = tau * AT(a, i, k + 1) + factor * z[i];
  }
}

// The smaller singular value of the last 2 by 2 block; 0 where a shift would be lost or could not pass the diagonal.
static double shift_of(const double *d, const double coupling, const ptrdiff_t first, const ptrdiff_t last,
                       const ptrdiff_t step) {
  double least = INFINITY, most = 0;
  for (ptrdiff_t i = first; i != last + step; i += step) {
    if (fabs(d[i]) < least) least = fabs(d[i]);
    if (fabs(d[i]) > most) most = fabs(d[i]);
  }
  if (least <= DBL_EPSILON * most) return 0;
  const double f = fabs(d[last - step]), h = fabs(d[last]), square = coupling * coupling;
  const double shift = 2 * f * h / (sqrt((f + h) * (f + h) + square) + sqrt((f - h) * (f - h) + square));
  return shift > 1e-8 * fabs(d[first]) ? shift : 0;
}

// A sweep upwards is one downwards on the transpose, for which the caller exchanges `left` and `right`.
static void sweep(double *d, double *e, rotations_t *left, rotations_t *right, const ptrdiff_t first,
                  const ptrdiff_t last) {
  // e[i + side] joins d[i] and d[i + step].
  const ptrdiff_t step = last > first ? 1 : -1, side = step > 0 ? 0 : -1, end = last - step + side;
  const double shift = shift_of(d, e[end], first, last, step);
  numlet_drivers_begin_sweep(left, first, last);
  numlet_drivers_begin_sweep(right, first, last);
  if (shift == 0) {
    // Demmel and Kahan's sweep, which subtracts nothing, and moves a zero on the diagonal to the end.
    left->cosine = right->cosine = 1;
    for (ptrdiff_t i = first; i != last; i += step) {
      const double r = numlet_drivers_rotate(right, d[i] * right->cosine, e[i + side]);
      if (i != first) e[i + side - step] = left->sine * r;
      d[i] = numlet_drivers_rotate(left, left->cosine * r, d[i + step] * right->sine);
    }
    e[end] = d[last] * right->cosine * left->sine;
    d[last] *= right->cosine * left->cosine;
    return;
  }
  double f = (fabs(d[first]) - shift) * (copysign(1, d[first]) + shift / d[first]), bulge = e[first + side];
  for (ptrdiff_t i = first; i != last; i += step) {
    const ptrdiff_t at = i + side;
    const double r = numlet_drivers_rotate(right, f, bulge);
    if (i != first) e[at - step] = r;
    const double above = right->cosine * e[at] - right->sine * d[i], below = right->cosine * d[i + step];
    d[i] = numlet_drivers_rotate(left, right->cosine * d[i] + right->sine * e[at], right->sine * d[i + step]);
    f = left->cosine * above + left->sine * below;
    d[i + step] = left->cosine * below - left->sine * above;
    if (at == end) break;
    bulge = left->sine * e[at + step];
    e[at + step] *= left->cosine;
  }
  e[end] = f;
}

// Sweeps over blocks until nothing is left of e. A sweep runs from the larger end of a block to the smaller, so that a
// graded matrix keeps its shifts.
static void diagonalise(const ptrdiff_t n, double *d, double *e, rotations_t *left, rotations_t *right) {
  bool downwards = true;
  for (ptrdiff_t high = n - 1, last_low = n, last_high = n, stalled = 0; high > 0;) {
    // The floor rises through a stall, and so ends it, as no element is above the norm.
    const double least = stalled < PATIENCE ? TINY : DBL_EPSILON * exp2((double)stalled / (double)(PATIENCE + n));
    ptrdiff_t low = high;
    while (low > 0 && fabs(e[low - 1]) > fmax(least, DBL_EPSILON / 2 * (fabs(d[low - 1]) + fabs(d[low])))) low--;
    if (low > 0) e[low - 1] = 0;
    if (low == high) {
      high--;
      stalled = 0;
      continue;
    }
    if (high < last_low) downwards = fabs(d[low]) >= fabs(d[high]);
    stalled = low == last_low && high == last_high ? stalled + 1 : 0;
    last_low = low;
    last_high = high;
    if (downwards) {
      sweep(d, e, left, right, low, high);
    } else {
      sweep(d, e, right, left, high, low);
    }
  }
}

static void swap_columns(const matrix_t a, const ptrdiff_t j, const ptrdiff_t k) {
  for (ptrdiff_t i = 0; i < a.rows; i++) {
    const double first = AT(a, i, j);
    AT(a, i, j) = AT(a, i, k);
    AT(a, i, k) = first;
  }
}

// Makes the values positive and decreasing, and the vectors with them.
static void put_in_order(const matrix_t values, const matrix_t u, const matrix_t v) {
  double *d = values.data;
  for (ptrdiff_t j = 0; j < values.rows; j++) {
    for (ptrdiff_t i = 0; d[j] < 0 && i < v.rows; i++) AT(v, i, j) = -AT(v, i, j);
    d[j] = fabs(d[j]);
  }
  for (ptrdiff_t j = 0; j < values.rows; j++) {
    ptrdiff_t best = j;
    for (ptrdiff_t k = j + 1; k < values.rows; k++) best = d[k] > d[best] ? k : best;
    if (best == j) continue;
    swap_columns(transposed(values), j, best);
    swap_columns(u, j, best);
    swap_columns(v, j, best);
  }
}

matrix_t numlet_drivers_singular(workspace_t *ws, matrix_t a, matrix_t u, matrix_t v) {
  const ptrdiff_t m = a.rows, n = a.columns;
  if (n == 0) return take(ws, 0, 1);
  if ((double)m > TALL * (double)n) {
    const matrix_t taus = take(ws, n, 1);
    numlet_drivers_factor_qr(ws, a, taus);
    const matrix_t r = clear_below(load(ws, first_rows(a, n)));
    const matrix_t values = numlet_drivers_singular(ws, r, u.data ? first_rows(fill(u, 0), n) : u, v);
    if (u.data) numlet_drivers_apply_q(ws, a, taus, u, false);
    return values;
  }
  const matrix_t d = take(ws, n, 1), e = take(ws, n, 1), left_taus = take(ws, n, 1), right_taus = take(ws, n - 1, 1);
  bidiagonalise(ws, a, d.data, e.data, left_taus.data, right_taus.data);
  if (u.data) numlet_drivers_form_q(ws, a, left_taus, u);
  if (v.data) numlet_drivers_form_q(ws, transposed(from(a, 0, 1)), right_taus, from(set_identity(v), 1, 1));
  rotations_t left = numlet_drivers_rotations(ws, u), right = numlet_drivers_rotations(ws, v);
  diagonalise(n, d.data, e.data, &left, &right);
  numlet_drivers_finish_sweeps(&left);
  numlet_drivers_finish_sweeps(&right);
  put_in_order(d, u, v);
  return d;
}
