#include "numlet/blas/ext/base/dnancount.h"

#define NANCOUNT_NAME "dnancount"
#define NANCOUNT_ELEMENT NUMLET_FLOAT64
#define NANCOUNT_NDARRAY numlet_strided_dnancount_ndarray
#include "numlet/base/nancount/binding.h"
