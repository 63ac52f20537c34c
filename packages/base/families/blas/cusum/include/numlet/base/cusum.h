#ifndef NUMLET_BASE_CUSUM_H
#define NUMLET_BASE_CUSUM_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// A sum, what its roundings lost, and the scale of both: a sum that overflows goes on at a smaller one.
typedef struct {
  double sum, error, scale;
} numlet_running_t;

// Two M by N matrices that share no element, and a state for each row. No element of y may repeat.
typedef struct {
  int64_t M, N;
  void *y;
  int64_t strideY1, strideY2;
  const void *x;
  int64_t strideX1, strideX2;
  numlet_running_t *states;
} numlet_scan_t;

// Continues the running sum of each row of x, of doubles or of floats, into y.
void numlet_scan_dsums(const numlet_scan_t *scan);
void numlet_scan_ssums(const numlet_scan_t *scan);

#ifdef __cplusplus
}
#endif

#endif
