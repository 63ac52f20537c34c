#define NUMLET_WITH_AVX512
#include "numlet/base/elementwise/binding.h"
#include "numlet/base/transcendental.h"

ELEMENTWISE_BIND(exp, 1)
ELEMENTWISE_BIND(ln, 1)

NUMLET_ADDON(ELEMENTWISE_EXPORTS(exp), ELEMENTWISE_EXPORTS(ln))
