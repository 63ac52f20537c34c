// The factorisations, and what is solved with them.
#ifndef NUMLET_BASE_LINALG_DRIVERS_FACTORS_H
#define NUMLET_BASE_LINALG_DRIVERS_FACTORS_H

#include <float.h>

#include "numlet/base/linalg_drivers/workspace.h"

// b = l^-1 b, or u^-1 b, for a lower or an upper triangle. `unit` takes its diagonal as ones.
void numlet_drivers_solve_lower(matrix_t l, matrix_t b, bool unit);
void numlet_drivers_solve_upper(matrix_t u, matrix_t b, bool unit);

// Estimates from below the 1-norm of U^-1 L^-1, where U is the upper triangle of `factors`, and L the unit lower one
// or the identity. An estimate below `harmless` is not improved. A singular U gives infinity.
double numlet_drivers_inverse_norm(workspace_t *ws, matrix_t factors, bool has_lower, double harmless);

// Makes a reflector of each leading column, one for each of `taus`, and applies them to the other columns. R is left on
// and above the diagonal, and the reflectors below.
void numlet_drivers_factor_qr(workspace_t *ws, matrix_t a, matrix_t taus);

// c = Q c, or with `inverse` Q' c.
void numlet_drivers_apply_q(workspace_t *ws, matrix_t reflectors, matrix_t taus, matrix_t c, bool inverse);

// Fills q with the leading columns of Q.
matrix_t numlet_drivers_form_q(workspace_t *ws, matrix_t reflectors, matrix_t taus, matrix_t q);

// Writes a^-1 b to x, or the inverse if b is UNWANTED. All three are the caller's.
numlet_status_t numlet_drivers_solve(matrix_t a, matrix_t b, matrix_t x);

// The decreasing singular values of a, which is scaled, has no more columns than rows, and is overwritten. Unless they
// are UNWANTED, it fills u, of the same shape, and the square v, so that a = u diag(values) v'.
matrix_t numlet_drivers_singular(workspace_t *ws, matrix_t a, matrix_t u, matrix_t v);

#endif
