#ifndef NUMLET_BASE_PIECEWISE_H
#define NUMLET_BASE_PIECEWISE_H

#include "numlet/base/elementwise/declare.h"

#ifdef __cplusplus
extern "C" {
#endif

#include "numlet/base/elementwise/block.h"

ELEMENTWISE_DECLARE(floor, 1);
ELEMENTWISE_DECLARE(ceil, 1);
ELEMENTWISE_DECLARE(round, 1);
ELEMENTWISE_DECLARE(trunc, 1);
ELEMENTWISE_DECLARE(signum, 1);
// The short names are left for the reductions.
ELEMENTWISE_DECLARE(minimum, 2);
ELEMENTWISE_DECLARE(maximum, 2);
ELEMENTWISE_DECLARE(clamp, 3);

// A function that reads or writes masks, and so has operands of several sizes.
typedef void numlet_masked_t(const numlet_block_t *whole);

numlet_masked_t numlet_masked_dequal, numlet_masked_sequal;
numlet_masked_t numlet_masked_dnot_equal, numlet_masked_snot_equal;
numlet_masked_t numlet_masked_dless, numlet_masked_sless;
numlet_masked_t numlet_masked_dless_equal, numlet_masked_sless_equal;
numlet_masked_t numlet_masked_dis_finite, numlet_masked_sis_finite;
numlet_masked_t numlet_masked_and, numlet_masked_or, numlet_masked_not;
numlet_masked_t numlet_masked_dwhere, numlet_masked_swhere;

// These are the comparisons above, on other operands.
numlet_masked_t numlet_masked_dgreater, numlet_masked_sgreater;
numlet_masked_t numlet_masked_dgreater_equal, numlet_masked_sgreater_equal;
numlet_masked_t numlet_masked_dis_nan, numlet_masked_sis_nan;

#ifdef __cplusplus
}
#endif

#endif
