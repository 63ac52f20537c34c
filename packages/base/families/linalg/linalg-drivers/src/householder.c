// QR by Householder reflections. A block of them is I - V T V', where T^-1 is the upper triangle of V'V with its
// diagonal halved.
#include "numlet/base/linalg_drivers/factors.h"

// So few columns are quicker one reflector at a time.
#define NARROW 24

// The most reflectors that are applied at once. On short columns, a full block spends too much on its own triangle.
static ptrdiff_t block_for(const ptrdiff_t rows) { return rows < 400 ? 32 : 64; }

// c = Q c, or with `inverse` Q' c, where Q is the product of the reflectors below the diagonal of v.
static void apply_block(workspace_t *ws, const matrix_t v, const matrix_t taus, const matrix_t c, const bool inverse) {
  if (c.columns == 0) return;
  const void *mark = numlet_drivers_mark(ws);
  const ptrdiff_t k = v.columns;
  // The triangle above the reflectors makes way for their ones and zeros.
  const matrix_t head = first_rows(v, k), saved = load(ws, head);
  clear_below(transposed(head));
  for (ptrdiff_t j = 0; j < k; j++) AT(head, j, j) = taus.data[j] != 0;
  const matrix_t gram = product(1, transposed(v), v, 0, take(ws, k, k));
  for (ptrdiff_t j = 0; j < k; j++) AT(gram, j, j) = AT(gram, j, j) == 0 ? 1 : AT(gram, j, j) / 2;
  const matrix_t w = product(1, transposed(v), c, 0, take(ws, k, c.columns));
  (inverse ? numlet_drivers_solve_lower : numlet_drivers_solve_upper)(gram, w, false);
  product(-1, v, w, 1, c);
  copy(saved, head);
  numlet_drivers_release(ws, mark);
}

void numlet_drivers_factor_qr(workspace_t *ws, matrix_t a, matrix_t taus) {
  const ptrdiff_t count = taus.rows, most = block_for(a.rows);
  if (a.columns <= NARROW || count < 4) {
    numlet_linalg_reflect(a.rows, a.columns, count, a.data, a.stride2, taus.data);
    return;
  }
  const ptrdiff_t width = count > most ? most : count < a.columns ? count : half(count);
  for (ptrdiff_t j = 0; j < count; j += width) {
    const ptrdiff_t k = lesser(width, count - j);
    const matrix_t panel = block(a, j, j, a.rows - j, k), own = block(taus, j, 0, k, 1);
    numlet_drivers_factor_qr(ws, panel, own);
    apply_block(ws, panel, own, from(a, j, j + k), true);
  }
}

void numlet_drivers_apply_q(workspace_t *ws, matrix_t reflectors, matrix_t taus, matrix_t c, bool inverse) {
  const ptrdiff_t width = block_for(c.rows), blocks = (taus.rows + width - 1) / width;
  for (ptrdiff_t b = 0; b < blocks; b++) {
    const ptrdiff_t j = width * (inverse ? b : blocks - 1 - b);
    const matrix_t v = block(reflectors, j, j, c.rows - j, lesser(width, taus.rows - j));
    apply_block(ws, v, from(taus, j, 0), from(c, j, 0), inverse);
  }
}

matrix_t numlet_drivers_form_q(workspace_t *ws, matrix_t reflectors, matrix_t taus, matrix_t q) {
  const ptrdiff_t width = block_for(q.rows), blocks = (taus.rows + width - 1) / width;
  set_identity(q);
  // Taken from the last, each block meets zeros in the columns before its own.
  for (ptrdiff_t j = width * (blocks - 1); j >= 0; j -= width) {
    const matrix_t own = block(taus, j, 0, lesser(width, taus.rows - j), 1);
    numlet_drivers_apply_q(ws, from(reflectors, j, j), own, from(q, j, j), false);
  }
  return q;
}
