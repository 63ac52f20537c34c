// One source, as each costs the compiler the time to read its intrinsics.
#include "numlet/base/elementary.h"

#define ELEMENTARY_KERNEL "numlet/base/elementary/exp.h"
#include "numlet/base/elementary/both.h"

#define ELEMENTARY_KERNEL "numlet/base/elementary/ln.h"
#include "numlet/base/elementary/both.h"

#define ELEMENTARY_KERNEL "numlet/base/elementary/bits.h"
#include "numlet/base/elementary/both.h"

#define ELEMENTARY_KERNEL "numlet/base/elementary/sine.h"
#include "numlet/base/elementary/both.h"

#define ELEMENTARY_KERNEL "numlet/base/elementary/exponentials.h"
#include "numlet/base/elementary/both.h"

#define ELEMENTARY_KERNEL "numlet/base/elementary/logarithms.h"
#include "numlet/base/elementary/both.h"

#define ELEMENTARY_KERNEL "numlet/base/elementary/pow.h"
#include "numlet/base/elementary/both.h"

#define ELEMENTWISE_NAME sin
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(sine)(x, 0)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME cos
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(sine)(x, 1)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME tanh
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(tanh)(x)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME expit
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(expit)(x)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME expm1
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(expm1)(x)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME log1p
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(log1p)(x)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME log2
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(log_to_base)(x, false)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME log10
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(log_to_base)(x, true)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME pow
#define ELEMENTWISE_ARITY 2
#define ELEMENTWISE_VECTOR(x, y) TYPED(pow)(x, y)
#define ELEMENTWISE_COST 12
#include "numlet/base/elementwise/define.h"
