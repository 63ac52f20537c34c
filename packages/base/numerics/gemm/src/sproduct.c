#define NUMLET_BITS 32
#define GEMM_NAME numlet_matrix_sproduct
#include "numlet/base/gemm/template.h"
