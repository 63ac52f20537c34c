// Defines numlet_block_<PREDICATE_TYPED>, which writes a mask from inputs of the type PREDICATE_ELEMENT.
// PREDICATE_TEST(x, y) must suit both scalars and vectors. No guard: a source may include this for several functions.
#define NUMLET_KERNEL "numlet/base/piecewise/predicate_kernel.h"
#include "numlet/base/native/each_backend.h"

void NUMLET_JOIN(numlet_block_, PREDICATE_TYPED)(const numlet_block_t *whole) {
  // A byte is so little work that threads pay only once the masks outgrow the cache.
  const int64_t cost = sizeof(PREDICATE_ELEMENT) > 1 || whole->M * whole->N >= 1 << 22;
  numlet_elementwise(whole, cost, NUMLET_PICK(NUMLET_JOIN(PREDICATE_TYPED, _block)));
}

#undef PREDICATE_TYPED
#undef PREDICATE_ELEMENT
