#ifndef NUMLET_BASE_ELEMENTARY_H
#define NUMLET_BASE_ELEMENTARY_H

#include "numlet/base/elementwise/declare.h"

#ifdef __cplusplus
extern "C" {
#endif

ELEMENTWISE_DECLARE(exp, 1);
ELEMENTWISE_DECLARE(ln, 1);
ELEMENTWISE_DECLARE(sin, 1);
ELEMENTWISE_DECLARE(cos, 1);
ELEMENTWISE_DECLARE(tanh, 1);
ELEMENTWISE_DECLARE(expit, 1);
ELEMENTWISE_DECLARE(expm1, 1);
ELEMENTWISE_DECLARE(log1p, 1);
ELEMENTWISE_DECLARE(log2, 1);
ELEMENTWISE_DECLARE(log10, 1);
ELEMENTWISE_DECLARE(pow, 2);

#ifdef __cplusplus
}
#endif

#endif
