// The heap of a module: JavaScript's operands come first, and the kernels' own blocks follow as on a stack.
#include <stdint.h>
#include <stdlib.h>

#define PAGE 65536
#define ALIGNMENT 64

extern unsigned char __heap_base;

// Each block has this in the bytes before it.
typedef struct header {
  struct header *below;
  uintptr_t start;
  int is_free;
} header_t;

static uintptr_t top;
static header_t *last;

// Moves `top` past `size` bytes from an aligned address, and returns that; NULL if the memory cannot grow.
static void *claim(const uint64_t from, const uint64_t size) {
  const uint64_t start = (from + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT, pages = (start + size + PAGE - 1) / PAGE;
  const uint64_t held = __builtin_wasm_memory_size(0);
  if (pages > UINT16_MAX || (pages > held && __builtin_wasm_memory_grow(0, (size_t)(pages - held)) == SIZE_MAX))
    return NULL;
  top = (uintptr_t)(start + size);
  return (void *)(uintptr_t)start;
}

// Empties the heap, and gives JavaScript its start.
void *numlet_reserve(const size_t size) {
  last = NULL;
  return claim((uintptr_t)&__heap_base, size);
}

void *malloc(const size_t size) {
  const uintptr_t start = top;
  header_t *block = claim((uint64_t)top + sizeof(header_t), size);
  if (!block) return NULL;
  block[-1] = (header_t){last, start, 0};
  last = block - 1;
  return block;
}

void free(void *block) {
  if (block) ((header_t *)block)[-1].is_free = 1;
  for (; last && last->is_free; last = last->below) top = last->start;
}
