#include "numlet/blas/base/saxpy.h"

#define AXPY_NAME "saxpy"
#define AXPY_ELEMENT NUMLET_FLOAT32
#define AXPY_NDARRAY numlet_saxpy_ndarray
#include "numlet/base/axpy/binding.h"
