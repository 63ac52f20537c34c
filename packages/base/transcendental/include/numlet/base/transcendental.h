#ifndef NUMLET_BASE_TRANSCENDENTAL_H
#define NUMLET_BASE_TRANSCENDENTAL_H

#include "numlet/base/elementwise/declare.h"

#ifdef __cplusplus
extern "C" {
#endif

ELEMENTWISE_DECLARE(exp, 1);
ELEMENTWISE_DECLARE(ln, 1);

#ifdef __cplusplus
}
#endif

#endif
