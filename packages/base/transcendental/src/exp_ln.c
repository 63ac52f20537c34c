#include "numlet/base/transcendental.h"

#define TRANSCENDENTAL_KERNEL "numlet/base/transcendental/exp.h"
#include "numlet/base/transcendental/both.h"

#define ELEMENTWISE_NAME exp
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(exp)(x)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"

#define TRANSCENDENTAL_KERNEL "numlet/base/transcendental/ln.h"
#include "numlet/base/transcendental/both.h"

#define ELEMENTWISE_NAME ln
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) TYPED(ln)(x)
#define ELEMENTWISE_COST 4
#include "numlet/base/elementwise/define.h"
