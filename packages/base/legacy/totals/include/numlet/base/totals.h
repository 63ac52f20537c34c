#include "numlet/base/reduce_sum.h"
