// The description of a reduction of each row of a matrix.
#ifndef NUMLET_BASE_REDUCE_H
#define NUMLET_BASE_REDUCE_H

#include "numlet/base/native.h"

// What `out` holds for each row: its result, or a state into which the row is merged, as one piece of a longer lane.
typedef enum { NUMLET_TO_FLOAT64, NUMLET_TO_FLOAT32, NUMLET_TO_STATE } numlet_target_t;

// Each pointer is to its first element. `out` must not overlap `x`, and its stride may be 0 only for one row.
typedef struct {
  int64_t M, N;
  const void *x;
  int64_t stride1, stride2;
  void *out;
  int64_t strideOut;
  numlet_target_t target;
  // Each family gives these their meaning.
  int mode;
  double parameter;
} numlet_rows_t;

#endif
