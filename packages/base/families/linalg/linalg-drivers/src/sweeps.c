#include "numlet/base/linalg_drivers/sweeps.h"

// The sweeps that are gathered before they are applied, so that the vectors pass through the cache less often.
#define BATCH 64

// A lesser cosine is applied as this, which changes nothing beyond rounding, so that it can be divided by.
#define LEAST_COSINE 1e-18

rotations_t numlet_drivers_rotations(workspace_t *ws, matrix_t vectors) {
  const matrix_t list = take(ws, 2 * BATCH * vectors.columns, 1), scales = fill(take(ws, vectors.columns, 1), 1);
  return (rotations_t){.least_scale = 1, .ws = ws, .vectors = vectors, .list = list, .scales = scales};
}

static void flush(rotations_t *rotations) {
  const matrix_t a = rotations->vectors;
  if (!numlet_linalg_rotate(a.rows, a.columns, rotations->length, a.data, a.stride2, rotations->list.data))
    numlet_drivers_fail(rotations->ws, NUMLET_NO_MEMORY);
  rotations->length = 0;
}

static void append(rotations_t *rotations, const double value) { rotations->list.data[rotations->length++] = value; }

void numlet_drivers_finish_sweeps(rotations_t *rotations) {
  if (!rotations->vectors.data) return;
  flush(rotations);
  copy_scaled(rotations->vectors, rotations->vectors, ONES, rotations->scales);
  fill(rotations->scales, 1);
  rotations->least_scale = 1;
}

void numlet_drivers_begin_sweep(rotations_t *rotations, ptrdiff_t first, ptrdiff_t last) {
  if (!rotations->vectors.data) return;
  rotations->at = first;
  rotations->step = last > first ? 1 : -1;
  // A sweep gives a scale two cosines, so from here none can underflow.
  if (rotations->least_scale < TINY) numlet_drivers_finish_sweeps(rotations);
  if (rotations->length + 2 * (last - first) * rotations->step + 2 > rotations->list.rows) flush(rotations);
  append(rotations, (double)first);
  append(rotations, (double)last);
}

static void record(rotations_t *rotations) {
  const double cosine = fabs(rotations->cosine) < LEAST_COSINE ? LEAST_COSINE : rotations->cosine;
  double *own = rotations->scales.data + rotations->at, *next = own + rotations->step;
  const double x = *own, y = *next;
  *own = cosine * x;
  *next = cosine * y;
  append(rotations, rotations->sine * y / *own);
  append(rotations, -rotations->sine * x / *next);
  rotations->least_scale = fmin(rotations->least_scale, fmin(fabs(*own), fabs(*next)));
  rotations->at += rotations->step;
}

double numlet_drivers_rotate(rotations_t *rotations, double f, double g) {
  // Where squares underflow, the rotation would not be orthogonal.
  const double scale = fabs(f) + fabs(g) < 1e-140 ? 1e170 : 1;
  const double x = f * scale, y = g * scale, r = sqrt(x * x + y * y);
  rotations->cosine = r > 0 ? x / r : 1;
  rotations->sine = r > 0 ? y / r : 0;
  if (rotations->vectors.data) record(rotations);
  return scale == 1 ? r : r / scale;
}
