#include <stdatomic.h>

#include "numlet/base/native.h"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

// A part takes some microseconds, which repays handing it to another thread.
#define PART_ELEMENTS 65536

// 0 until the CPU has been asked; then 1 for the baseline, 2 for AVX2.
static atomic_int backend;
static _Atomic(const numlet_pool_t *) pool;

// Asked directly: __builtin_cpu_supports needs a runtime library that Clang on Windows does not link.
static bool cpu_has_avx2(void) {
#if defined(__x86_64__)
  unsigned a, b, c, d;
  if (!__get_cpuid(1, &a, &b, &c, &d) || !(c & bit_OSXSAVE) || !(c & bit_AVX) || !(c & bit_FMA)) return false;
  __asm__("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
  const bool os_saves_vectors = (a & 6) == 6;
  return os_saves_vectors && __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b & bit_AVX2);
#else
  return false;
#endif
}

void numlet_allow_avx2(const bool allow) {
  atomic_store_explicit(&backend, allow && cpu_has_avx2() ? 2 : 1, memory_order_relaxed);
}

bool numlet_uses_avx2(void) {
  if (atomic_load_explicit(&backend, memory_order_relaxed) == 0) numlet_allow_avx2(true);
  return atomic_load_explicit(&backend, memory_order_relaxed) == 2;
}

void numlet_use_pool(const numlet_pool_t *threads) { atomic_store(&pool, threads); }

typedef struct {
  numlet_task_t task;
  void *context;
  int64_t N, step;
} split_t;

static void run_part(void *context, const int part) {
  const split_t *split = context;
  const int64_t begin = part * split->step;
  split->task(split->context, part, begin, split->N - begin < split->step ? split->N : begin + split->step);
}

int numlet_parallel(const int64_t N, const int64_t cost, const numlet_task_t task, void *context) {
  const double wanted = (double)N * (double)cost / PART_ELEMENTS;
  if (wanted < 2 || N < 2) {
    task(context, 0, 0, N);
    return 1;
  }
  int64_t step = (N - 1) / (wanted < NUMLET_MAX_PARTS ? (int)wanted : NUMLET_MAX_PARTS) + 1;
  // Whole vectors and cache lines, where a part is long enough for the rounding not to matter.
  if (step >= 32) step = (step + 15) / 16 * 16;
  const int count = (int)((N - 1) / step + 1);
  split_t split = {task, context, N, step};
  const numlet_pool_t *threads = atomic_load(&pool);
  if (threads) {
    threads->run(count, run_part, &split);
  } else {
    for (int part = 0; part < count; part++) run_part(&split, part);
  }
  return count;
}
