#include "numlet/base/piecewise.h"

#define PIECEWISE_KERNEL "numlet/base/piecewise/steps.h"
#include "numlet/base/piecewise/both.h"

#define ELEMENTWISE_NAME floor
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(floor)(x)
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME ceil
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(ceil)(x)
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME round
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(round)(x)
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME trunc
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(trunc)(x)
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME signum
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(signum)(x)
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME minimum
#define ELEMENTWISE_ARITY 2
#define ELEMENTWISE_VECTOR(x, y) TYPED(minimum)(x, y)
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME maximum
#define ELEMENTWISE_ARITY 2
#define ELEMENTWISE_VECTOR(x, y) TYPED(maximum)(x, y)
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME clamp
#define ELEMENTWISE_ARITY 3
#define ELEMENTWISE_VECTOR(x, low, high) TYPED(minimum)(TYPED(maximum)(x, low), high)
#include "numlet/base/elementwise/define.h"
