#include <stdatomic.h>

#include "numlet/base/native.h"
#include "numlet/base/native/settings.h"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

// A part takes some microseconds, which repays handing it to another thread.
#define PART_ELEMENTS 65536

static numlet_settings_t own;
static _Atomic(numlet_settings_t *) followed = &own;

numlet_settings_t *numlet_settings(void) { return atomic_load_explicit(&followed, memory_order_acquire); }

void numlet_follow(numlet_settings_t *settings) { atomic_store(&followed, settings); }

// Asked directly: __builtin_cpu_supports needs a runtime library that Clang on Windows does not link.
numlet_isa_t numlet_best_isa(void) {
#if defined(__x86_64__)
  unsigned a, b, c, d;
  if (!__get_cpuid(1, &a, &b, &c, &d) || !(c & bit_OSXSAVE) || !(c & bit_AVX) || !(c & bit_FMA)) return NUMLET_BASELINE;
  __asm__("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
  const unsigned saved_by_os = a, avx512 = bit_AVX512F | bit_AVX512DQ | bit_AVX512BW | bit_AVX512VL;
  if ((saved_by_os & 0x06) != 0x06 || !__get_cpuid_count(7, 0, &a, &b, &c, &d) || !(b & bit_AVX2))
    return NUMLET_BASELINE;
  return (saved_by_os & 0xe0) == 0xe0 && (b & avx512) == avx512 ? NUMLET_AVX512 : NUMLET_AVX2;
#else
  return NUMLET_BASELINE;
#endif
}

void numlet_limit_isa(const numlet_isa_t most) {
  const numlet_isa_t best = numlet_best_isa();
  atomic_store_explicit(&numlet_settings()->isa, (int)(most < best ? most : best), memory_order_relaxed);
}

numlet_isa_t numlet_isa(void) {
  atomic_int *chosen = &numlet_settings()->isa;
  int isa = atomic_load_explicit(chosen, memory_order_relaxed);
  if (isa != 0) return (numlet_isa_t)isa;
  // Another thread's choice, made in the meantime, stands.
  atomic_compare_exchange_strong(chosen, &isa, (int)numlet_best_isa());
  return (numlet_isa_t)atomic_load_explicit(chosen, memory_order_relaxed);
}

void numlet_allow_avx2(const bool allow) { numlet_limit_isa(allow ? NUMLET_AVX512 : NUMLET_BASELINE); }

bool numlet_uses_avx2(void) { return numlet_isa() >= NUMLET_AVX2; }

void numlet_use_pool(const numlet_pool_t *pool) { atomic_store(&numlet_settings()->pool, pool); }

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
  const numlet_pool_t *threads = atomic_load(&numlet_settings()->pool);
  if (threads) {
    threads->run(count, run_part, &split);
  } else {
    for (int part = 0; part < count; part++) run_part(&split, part);
  }
  return count;
}
