#ifndef NUMLET_BASE_SAMPLED_H
#define NUMLET_BASE_SAMPLED_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// These, and the fields below, are as in lib/cascade.ts, lib/polyphase.ts and lib/curve.ts.
#define NUMLET_SECTION_LENGTH 5
#define NUMLET_SECTION_STATE 4
#define NUMLET_CASCADE_BLOCK 128

typedef struct {
  double *data;
  int64_t stride1, stride2;
} numlet_sheet_t;

typedef struct {
  // The sections, the lanes, the samples in each, and how many of its block the stream has had.
  int64_t count, lanes, N, phase;
  const double *sections;
  double *state;
  // These are the same, or lie apart.
  numlet_sheet_t x, y;
} numlet_cascade_t;

void numlet_sampled_cascade(const numlet_cascade_t *cascade);

typedef struct {
  int64_t K, count, up, down, start;
  const double *taps, *x;
  double *out;
} numlet_polyphase_t;

void numlet_sampled_polyphase(const numlet_polyphase_t *polyphase);

typedef struct {
  int64_t n;
  // For lines, slopes is NULL.
  const double *x, *y, *slopes;
  bool is_monotone;
  double below, above;
} numlet_interpolant_t;

void numlet_sampled_evaluate(const numlet_interpolant_t *curve, int64_t count, const double *points, double *out);

// Copies n knots to arrays that lie apart from them, and tells whether x increases.
bool numlet_sampled_copy_knots(int64_t n, const double *x, const double *y, double *to_x, double *to_y);

// As in lib/turns.ts. N is below 2^31, and `turns` has room for N - start.
void numlet_sampled_turns(int64_t N, const double *x, int64_t start, int32_t *turns, int32_t ends[2]);

#ifdef __cplusplus
}
#endif

#endif
