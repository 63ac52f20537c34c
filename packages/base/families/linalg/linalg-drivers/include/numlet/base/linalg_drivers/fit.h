// Least squares: QR by blocks of rows, the rank of R, and refinement in doubled precision.
#ifndef NUMLET_BASE_LINALG_DRIVERS_FIT_H
#define NUMLET_BASE_LINALG_DRIVERS_FIT_H

#include "numlet/base/linalg_drivers/factors.h"

// The caller's A and b, and the scales of their columns.
typedef struct {
  matrix_t a, b, scales, side_scales;
} problem_t;

// A matrix P for which A P has orthonormal columns: `matrix` itself, or the inverse of that triangle. `start` has the
// solutions from which to refine.
typedef struct {
  matrix_t matrix, start;
  bool is_triangle;
  ptrdiff_t rank;
} inverse_t;

// R = U S V', cut to a rank. `projected` is U'c, for the right-hand sides c.
typedef struct {
  matrix_t v, values, projected;
} truncated_t;

// R, and beside it the part of Q'b.
matrix_t numlet_drivers_triangulate(workspace_t *ws, const problem_t *problem);

// Gives the refined solutions, and writes the sum of squared residuals of each.
matrix_t numlet_drivers_refine(workspace_t *ws, const problem_t *problem, const inverse_t *inverse, double *squares);

// The shortest solution where columns are dependent, and of very unlike `sizes`, up to 1.
inverse_t numlet_drivers_graded(workspace_t *ws, truncated_t cut, const double *sizes);

#endif
