#include "numlet/base/piecewise.h"

#define PIECEWISE_KERNEL "numlet/base/piecewise/math.h"
#include "numlet/base/piecewise/both.h"

#define STEP_NAME floor
#define STEP_ARITY 1
#define STEP_VECTOR(x, y, z) TYPED(floor)(x)
#include "numlet/base/piecewise/step.h"

#define STEP_NAME ceil
#define STEP_ARITY 1
#define STEP_VECTOR(x, y, z) TYPED(ceil)(x)
#include "numlet/base/piecewise/step.h"

#define STEP_NAME round
#define STEP_ARITY 1
#define STEP_VECTOR(x, y, z) TYPED(round)(x)
#include "numlet/base/piecewise/step.h"

#define STEP_NAME trunc
#define STEP_ARITY 1
#define STEP_VECTOR(x, y, z) TYPED(trunc)(x)
#include "numlet/base/piecewise/step.h"

#define STEP_NAME signum
#define STEP_ARITY 1
#define STEP_VECTOR(x, y, z) TYPED(signum)(x)
#include "numlet/base/piecewise/step.h"

#define STEP_NAME minimum
#define STEP_ARITY 2
#define STEP_VECTOR(x, y, z) TYPED(minimum)(x, y)
#include "numlet/base/piecewise/step.h"

#define STEP_NAME maximum
#define STEP_ARITY 2
#define STEP_VECTOR(x, y, z) TYPED(maximum)(x, y)
#include "numlet/base/piecewise/step.h"

#define STEP_NAME clamp
#define STEP_ARITY 3
#define STEP_VECTOR(x, low, high) TYPED(minimum)(TYPED(maximum)(x, low), high)
#include "numlet/base/piecewise/step.h"
