// Defines numlet_strided_<name>, numlet_strided_<name>_ndarray and numlet_matrix_<name>. Define NUMLET_BITS, the name
// BINARY_NAME, and BINARY_OPERATOR, which must suit both numbers and vectors.
#include "numlet/base/traverse/real.h"

#define ELEMENTWISE_TYPED BINARY_NAME
#define ELEMENTWISE_ARITY 2
#define ELEMENTWISE_VECTOR(x, y) ((x)BINARY_OPERATOR(y))
#include "numlet/base/elementwise/template.h"
