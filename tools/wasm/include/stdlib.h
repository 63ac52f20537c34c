#ifndef NUMLET_WASM_STDLIB_H
#define NUMLET_WASM_STDLIB_H

#include <stddef.h>

#define llabs __builtin_llabs

void *malloc(size_t size);
void free(void *block);

#endif
