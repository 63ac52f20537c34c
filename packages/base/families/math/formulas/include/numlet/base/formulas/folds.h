// One step of a fold: of a compensated sum if `sums`, and otherwise of the least value, as Math.min has it.
#ifndef NUMLET_BASE_FORMULAS_FOLDS_H
#define NUMLET_BASE_FORMULAS_FOLDS_H

#include <stdbool.h>
#include <stdint.h>

static inline void fold(const bool sums, double *value, double *error, const double term) {
  const double before = *value;
  if (sums) {
    const double next = before + term, added = next - before;
    *error += (before - (next - added)) + (term - added);
    *value = next;
  } else {
    union {
      double real;
      uint64_t bits;
    } a = {before < term ? before : term}, b = {term < before ? term : before};
    a.bits |= b.bits;
    *value = a.real;
  }
}

// Folds one accumulator into another.
static inline void merge(const bool sums, double *value, double *error, const double other, const double other_error) {
  fold(sums, value, error, other);
  *error += other_error;
}

static inline double identity_of(const bool sums) { return sums ? 0 : __builtin_inf(); }

#endif
