// Defines the predicate PREDICATE_NAME for float64 and float32. No guard, as in predicate.h.
#define PREDICATE_TYPED NUMLET_JOIN(d, PREDICATE_NAME)
#define PREDICATE_ELEMENT double
#include "numlet/base/piecewise/predicate.h"

#define PREDICATE_TYPED NUMLET_JOIN(s, PREDICATE_NAME)
#define PREDICATE_ELEMENT float
#include "numlet/base/piecewise/predicate.h"

#undef PREDICATE_NAME
#undef PREDICATE_TEST
