// What every kernel shares: the integer and layout types, the choice of back end, and work split over threads.
#ifndef NUMLET_BASE_NATIVE_H
#define NUMLET_BASE_NATIVE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// The values are those of CBLAS.
typedef enum { NUMLET_ROW_MAJOR = 101, NUMLET_COLUMN_MAJOR = 102 } numlet_order_t;
typedef enum { NUMLET_NO_TRANSPOSE = 111, NUMLET_TRANSPOSE = 112, NUMLET_CONJUGATE_TRANSPOSE = 113 } numlet_transpose_t;

// The offset at which a call in the main form starts: with a negative stride, the far end.
static inline int64_t numlet_start(const int64_t N, const int64_t stride) {
  return stride < 0 && N > 0 ? (1 - N) * stride : 0;
}

// The instruction sets that a kernel is compiled for, each of which includes those before it.
typedef enum { NUMLET_BASELINE = 1, NUMLET_AVX2, NUMLET_AVX512 } numlet_isa_t;

// The widest that this CPU has, and the widest that the kernels use: the same, unless it has been limited.
numlet_isa_t numlet_best_isa(void);
numlet_isa_t numlet_isa(void);
void numlet_limit_isa(numlet_isa_t most);

// Whether the kernels run their code for AVX2 or wider. They do wherever the CPU has it, unless told not to.
bool numlet_uses_avx2(void);
void numlet_allow_avx2(bool allow);

#define NUMLET_MAX_PARTS 64

// Handles the items from `begin` up to `end`, which are part number `part` of the whole.
typedef void (*numlet_task_t)(void *context, int part, int64_t begin, int64_t end);

// Splits N items, each of about `cost` elements, into at most NUMLET_MAX_PARTS parts, runs the task on each, and
// returns their number. The split depends on N and cost alone, so results combined in the order of the parts are the
// same bits for any number of threads. A task may itself call a kernel.
int numlet_parallel(int64_t N, int64_t cost, numlet_task_t task, void *context);

// Threads, as a table of functions. `run` calls `work(context, i)` for each i below `count`, and returns when all have.
typedef struct {
  void (*run)(int count, void (*work)(void *context, int index), void *context);
} numlet_pool_t;

// Gives the kernels a pool, which must outlive their calls. With none, as at first, they use the caller's thread.
void numlet_use_pool(const numlet_pool_t *pool);

// The bytes between the lowest and highest elements of an array that a call reaches.
typedef struct {
  uintptr_t begin, end;
} numlet_span_t;

// `first` is the first of N > 0 elements of `size` bytes.
static inline numlet_span_t numlet_span(const void *first, const size_t size, const int64_t N, const int64_t stride) {
  const uintptr_t from = (uintptr_t)first, to = from + (uintptr_t)((N - 1) * stride) * size;
  const numlet_span_t span = {stride < 0 ? to : from, (stride < 0 ? from : to) + size};
  return span;
}

static inline bool numlet_overlap(const numlet_span_t a, const numlet_span_t b) {
  return a.begin < b.end && b.begin < a.end;
}

#ifdef __cplusplus
}
#endif

#endif
