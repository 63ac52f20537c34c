// In this order, as each uses the one before.
// clang-format off
#include "numlet/base/gemm/thin.h"
#include "numlet/base/gemm/tile.h"
#include "numlet/base/gemm/blocks.h"
// clang-format on
