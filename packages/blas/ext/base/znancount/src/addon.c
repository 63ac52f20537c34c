#include "numlet/blas/ext/base/znancount.h"

#define NANCOUNT_NAME "znancount"
#define NANCOUNT_ELEMENT NUMLET_COMPLEX128
#define NANCOUNT_NDARRAY numlet_strided_znancount_ndarray
#include "numlet/base/nancount/binding.h"
