#ifndef NUMLET_BASE_PIECEWISE_H
#define NUMLET_BASE_PIECEWISE_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

#include "numlet/base/elementwise/block.h"

// The operands may be of several sizes, as a mask has a byte for each element.
typedef void numlet_piecewise_t(const numlet_block_t *whole);

numlet_piecewise_t numlet_block_dfloor, numlet_block_sfloor;
numlet_piecewise_t numlet_block_dceil, numlet_block_sceil;
numlet_piecewise_t numlet_block_dround, numlet_block_sround;
numlet_piecewise_t numlet_block_dtrunc, numlet_block_strunc;
numlet_piecewise_t numlet_block_dsignum, numlet_block_ssignum;
numlet_piecewise_t numlet_block_dminimum, numlet_block_sminimum;
numlet_piecewise_t numlet_block_dmaximum, numlet_block_smaximum;
numlet_piecewise_t numlet_block_dclamp, numlet_block_sclamp;
numlet_piecewise_t numlet_block_dequal, numlet_block_sequal;
numlet_piecewise_t numlet_block_dnot_equal, numlet_block_snot_equal;
numlet_piecewise_t numlet_block_dless, numlet_block_sless;
numlet_piecewise_t numlet_block_dless_equal, numlet_block_sless_equal;
numlet_piecewise_t numlet_block_dis_finite, numlet_block_sis_finite;
numlet_piecewise_t numlet_block_and, numlet_block_or, numlet_block_not;
numlet_piecewise_t numlet_block_dwhere, numlet_block_swhere;
numlet_piecewise_t numlet_block_dgreater, numlet_block_sgreater;
numlet_piecewise_t numlet_block_dgreater_equal, numlet_block_sgreater_equal;
numlet_piecewise_t numlet_block_dis_nan, numlet_block_sis_nan;

#ifdef __cplusplus
}
#endif

#endif
