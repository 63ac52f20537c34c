// What every kernel of a process follows. Each addon has a copy of the runtime, and all use the settings of one.
#ifndef NUMLET_BASE_NATIVE_SETTINGS_H
#define NUMLET_BASE_NATIVE_SETTINGS_H

#include <stdatomic.h>

#include "numlet/base/native.h"

typedef struct {
  // A numlet_isa_t, or 0 until one is chosen.
  atomic_int isa;
  _Atomic(const numlet_pool_t *) pool;
} numlet_settings_t;

numlet_settings_t *numlet_settings(void);

// From now on this copy of the runtime reads and writes the given settings, which must never be freed.
void numlet_follow(numlet_settings_t *settings);

#endif
