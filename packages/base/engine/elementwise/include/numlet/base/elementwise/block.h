// The operands of an element-wise call, and how they are split between threads.
#ifndef NUMLET_BASE_ELEMENTWISE_BLOCK_H
#define NUMLET_BASE_ELEMENTWISE_BLOCK_H

#include "numlet/base/native.h"

#define NUMLET_MAX_INPUTS 3

// `data` points to element (0, 0). The strides count elements, each of `size` bytes.
typedef struct {
  void *data;
  int64_t stride1, stride2, size;
} numlet_operand_t;

// M by N elements of each operand. Inputs beyond the function's arity are all zeros.
typedef struct {
  int64_t M, N;
  numlet_operand_t out, in[NUMLET_MAX_INPUTS];
} numlet_block_t;

typedef void (*numlet_block_loop_t)(const numlet_block_t *block);

// Calls the loop on blocks that cover `whole`, in an order that suits the cache. An element is worth `cost` additions.
void numlet_elementwise(const numlet_block_t *whole, int64_t cost, numlet_block_loop_t loop);

#endif
