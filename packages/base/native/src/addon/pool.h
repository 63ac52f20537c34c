#ifndef NUMLET_POOL_H
#define NUMLET_POOL_H

#include "numlet/base/native.h"

// The process's one pool. Its threads start when first needed, sleep when idle, and never delay an exit.
extern const numlet_pool_t numlet_pool;

// Sets the most threads for one call, the caller's included, and returns the number now in force.
int numlet_pool_limit(int64_t threads);

#endif
