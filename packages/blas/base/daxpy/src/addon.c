#include "numlet/blas/base/daxpy.h"

#define AXPY_NAME "daxpy"
#define AXPY_ELEMENT NUMLET_FLOAT64
#define AXPY_NDARRAY numlet_daxpy_ndarray
#include "numlet/base/axpy/binding.h"
