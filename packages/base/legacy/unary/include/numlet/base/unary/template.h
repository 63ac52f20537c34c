// Defines numlet_strided_<name>, numlet_strided_<name>_ndarray and numlet_matrix_<name>. Define NUMLET_BITS, the name
// UNARY_NAME, and the operation as UNARY_VECTOR(v).
#include "numlet/base/traverse/real.h"

#define ELEMENTWISE_TYPED UNARY_NAME
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) UNARY_VECTOR(x)
#include "numlet/base/elementwise/template.h"
