#include "numlet/blas/ext/base/svander.h"

#define VANDER_NAME "svander"
#define VANDER_ELEMENT NUMLET_FLOAT32
#define VANDER_NDARRAY numlet_strided_svander_ndarray
#include "numlet/base/vander/binding.h"
