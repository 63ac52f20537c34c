#include "numlet/blas/ext/base/dvander.h"

#define VANDER_NAME "dvander"
#define VANDER_ELEMENT NUMLET_FLOAT64
#define VANDER_NDARRAY numlet_strided_dvander_ndarray
#include "numlet/base/vander/binding.h"
