// Codes for the keys of rows, and sums by code. Every array is contiguous. A code that is out of range never leads
// outside an array: its row is left alone.
#ifndef NUMLET_BASE_GROUPS_H
#define NUMLET_BASE_GROUPS_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// In these two the keys are doubles if is_float, and else of int32_t.
// Writes the least and the greatest key, leaving out NaN. With no other keys they are infinity and its negative.
void numlet_groups_range(bool is_float, int64_t N, const void *keys, double range[2]);

// Gives each row the slot `key - least`, or for NaN the last, and counts each slot's rows. Returns false at a key that
// is not whole, or has no slot before the last.
bool numlet_groups_slots(bool is_float, int64_t N, const void *keys, double least, int32_t *codes, int64_t size,
                         int32_t *counts);

// Replaces each code by its entry in a table.
void numlet_groups_recode(int64_t N, int32_t *codes, int64_t size, const int32_t *table);

// Numbers the distinct runs of bytes in the order in which they first appear, writes the first row of each, and returns
// their number. Row i lies from offsets[i] to the next; with no offsets each row has 8 bytes. Returns -1 if a row lies
// outside the bytes, or if memory runs out.
int64_t numlet_groups_distinct(int64_t N, int64_t length, const uint8_t *bytes, const int32_t *offsets, int32_t *codes,
                               int32_t *firsts);

// As in lib/moments.ts. In the pass over squares, `count` takes the sum of the deviations.
typedef struct {
  double sum, error, count, center;
} numlet_group_state_t;

// Adds each value times `scale`, or the square of its deviation from the center, to the state of its group.
void numlet_groups_accumulate(bool is_squares, bool skip_nan, double scale, int64_t N, const double *x,
                              const int32_t *codes, int64_t size, numlet_group_state_t *states);

#ifdef __cplusplus
}
#endif

#endif
