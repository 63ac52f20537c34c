// Defines an element-wise function for float64 and float32, from ELEMENTWISE_NAME, ELEMENTWISE_ARITY,
// ELEMENTWISE_VECTOR and optionally ELEMENTWISE_COST. No guard: a source may include this for several functions.
#define NUMLET_BITS 64
#define ELEMENTWISE_TYPED NUMLET_JOIN(d, ELEMENTWISE_NAME)
#include "numlet/base/elementwise/template.h"
#undef NUMLET_BITS
#undef ELEMENTWISE_TYPED

#define NUMLET_BITS 32
#define ELEMENTWISE_TYPED NUMLET_JOIN(s, ELEMENTWISE_NAME)
#include "numlet/base/elementwise/template.h"
#undef NUMLET_BITS
#undef ELEMENTWISE_TYPED

#undef ELEMENTWISE_NAME
#undef ELEMENTWISE_ARITY
#undef ELEMENTWISE_VECTOR
#undef ELEMENTWISE_COST
