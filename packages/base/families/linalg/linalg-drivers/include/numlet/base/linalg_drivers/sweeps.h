// The plane rotations of a QR iteration, as Rotations in lib/sweeps.ts of base/linalg.
#ifndef NUMLET_BASE_LINALG_DRIVERS_SWEEPS_H
#define NUMLET_BASE_LINALG_DRIVERS_SWEEPS_H

#include "numlet/base/linalg_drivers/workspace.h"

// Nothing, beside a norm near 1. The product of two larger elements does not underflow.
#define TINY 1e-150

// They are applied in batches to the columns of `vectors`, unless that is UNWANTED. Each column's cosines are gathered
// in a scale, which leaves half of the multiplications: Gentleman's fast rotations.
typedef struct {
  double cosine, sine, least_scale;
  workspace_t *ws;
  matrix_t vectors, list, scales;
  // The length of the list, and the column that the sweep has reached.
  ptrdiff_t length, at, step;
} rotations_t;

rotations_t numlet_drivers_rotations(workspace_t *ws, matrix_t vectors);

// Starts a sweep, which must then get a rotation for each step.
void numlet_drivers_begin_sweep(rotations_t *rotations, ptrdiff_t first, ptrdiff_t last);

// Adds the rotation that maps (f, g) to (r, 0), and returns r.
double numlet_drivers_rotate(rotations_t *rotations, double f, double g);

// Brings the vectors up to date.
void numlet_drivers_finish_sweeps(rotations_t *rotations);

#endif
