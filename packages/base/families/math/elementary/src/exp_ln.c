// These two gain from AVX-512, and so are compiled apart from the other functions.
#define NUMLET_WITH_AVX512
#include "numlet/base/elementary.h"

#define ELEMENTARY_KERNEL "numlet/base/elementary/exp.h"
#include "numlet/base/elementary/both.h"

#define ELEMENTWISE_NAME exp
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(exp)(x)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"

#define ELEMENTARY_KERNEL "numlet/base/elementary/ln.h"
#include "numlet/base/elementary/both.h"

#define ELEMENTWISE_NAME ln
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(ln)(x)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"
