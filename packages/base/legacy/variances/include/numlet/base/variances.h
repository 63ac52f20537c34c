#include "numlet/base/reduce_variance.h"
