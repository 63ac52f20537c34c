#define NUMLET_BITS 64
#define GEMM_NAME numlet_matrix_dproduct
#include "numlet/base/gemm/template.h"
