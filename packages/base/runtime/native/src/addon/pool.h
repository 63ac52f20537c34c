#ifndef NUMLET_POOL_H
#define NUMLET_POOL_H

#include "numlet/base/native.h"

// The process's one pool. Its threads start when first needed, sleep when idle, and never delay an exit.
extern const numlet_pool_t numlet_pool;

// Keeps this library loaded, as its threads and settings outlive any worker that loaded it.
void numlet_pool_pin(void);

// Sets the most threads for one call, the caller's included, and returns the number now in force.
int numlet_pool_limit(int64_t threads);

// The same, unless a limit has been set already.
void numlet_pool_default(int64_t threads);

// The limit in force, or 0 if none has been set.
int numlet_pool_threads(void);

#endif
