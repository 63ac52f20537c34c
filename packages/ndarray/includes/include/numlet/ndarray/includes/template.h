// Defines the functions of includes.h for NUMLET_BITS, under the name INCLUDES_NAME.
#include <stdlib.h>

#include "numlet/base/traverse.h"
#include "numlet/base/traverse/real.h"

// A lone row's first elements are searched before any thread is woken.
#define INCLUDES_HEAD 4096
// Fewer rows than this fill no vectors, so each is searched by itself.
#define INCLUDES_FEW 16

typedef struct {
  int64_t M, N;
  const real_t *x;
  int64_t stride1, stride2;
  const real_t *values;
  int64_t strideValues;
  uint8_t *found;
  int64_t strideFound;
} search_t;

// Threads share rows, and each stops at what another has found.
static inline bool is_found(const search_t *s, const int64_t i) {
  return __atomic_load_n(s->found + i * s->strideFound, __ATOMIC_RELAXED);
}

static inline void set_found(const search_t *s, const int64_t i) {
  __atomic_store_n(s->found + i * s->strideFound, 1, __ATOMIC_RELAXED);
}

#define NUMLET_KERNEL "numlet/ndarray/includes/kernel.h"
#include "numlet/base/native/each_backend.h"

#define INCLUDES_MATRIX NUMLET_JOIN(numlet_matrix_, INCLUDES_NAME)
#define INCLUDES_STRIDED NUMLET_JOIN(numlet_strided_, INCLUDES_NAME)
#define INCLUDES_NDARRAY NUMLET_JOIN(INCLUDES_STRIDED, _ndarray)

void INCLUDES_MATRIX(int64_t M, int64_t N, const real_t *X, int64_t strideX1, int64_t strideX2, const real_t *Values,
                     int64_t strideValues, uint8_t *Found, int64_t strideFound) {
  if (M <= 0 || N <= 0) return;
  search_t s = {M, N, X, strideX1, strideX2, Values, strideValues, Found, strideFound};
  if (M == 1 && N > INCLUDES_HEAD) {
    NUMLET_PICK(search_rows)(&s, 0, 0, INCLUDES_HEAD);
    if (is_found(&s, 0)) return;
    s.x += INCLUDES_HEAD * strideX2;
    s.N -= INCLUDES_HEAD;
  }
  const bool across = M >= INCLUDES_FEW && llabs(strideX1) < llabs(strideX2);
  numlet_parallel(M * s.N, 1, across ? NUMLET_PICK(search_columns) : NUMLET_PICK(search_rows), &s);
}

bool INCLUDES_NDARRAY(int64_t N, real_t value, const real_t *X, int64_t strideX, int64_t offsetX) {
  uint8_t found = 0;
  if (N > 0) INCLUDES_MATRIX(1, N, X + offsetX, 0, strideX, &value, 0, &found, 0);
  return found;
}

bool INCLUDES_STRIDED(int64_t N, real_t value, const real_t *X, int64_t strideX) {
  return INCLUDES_NDARRAY(N, value, X, strideX, numlet_start(N, strideX));
}
