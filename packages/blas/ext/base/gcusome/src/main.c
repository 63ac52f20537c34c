#include "numlet/blas/ext/base/gcusome.h"

#define NUMLET_KERNEL "numlet/blas/ext/base/gcusome/kernel.h"
#include "numlet/base/native/each_backend.h"

// The elements that one thread searches before others are called in.
#define FIRST_ROUND (1 << 19)

// numlet_parallel measures work in doubles, so neighbouring bytes are dealt out eight at a time.
static int64_t group_of(const int64_t stride) { return stride == 1 || stride == -1 ? 8 : 1; }

static int64_t lesser(const int64_t a, const int64_t b) { return a < b ? a : b; }

typedef struct {
  const uint8_t *x;
  int64_t N, stride, needed;
  int64_t begins[NUMLET_MAX_PARTS], counts[NUMLET_MAX_PARTS];
} round_t;

static void count_task(void *context, const int part, const int64_t begin, const int64_t end) {
  round_t *r = context;
  const int64_t group = group_of(r->stride), i = begin * group;
  int64_t left = r->needed;
  NUMLET_PICK(search)(r->x + i * r->stride, lesser(end * group, r->N) - i, r->stride, &left);
  r->begins[part] = i;
  r->counts[part] = r->needed - left;
}

// The position of the kth nonzero element, or N. Threads search in growing rounds, so that an early find ends the work.
static int64_t find(const int64_t N, int64_t k, const uint8_t *x, const int64_t stride) {
  if (k > N) return N;
  if (stride == 0) return *x ? k - 1 : N;
  int64_t done = NUMLET_PICK(search)(x, lesser(N, FIRST_ROUND), stride, &k);
  while (k > 0 && done < N) {
    round_t r = {.x = x + done * stride, .N = lesser(N - done, 4 * done), .stride = stride, .needed = k};
    const int parts = numlet_parallel((r.N - 1) / group_of(stride) + 1, 1, count_task, &r);
    for (int part = 0; part < parts; k -= r.counts[part++]) {
      const int64_t i = done + r.begins[part];
      if (r.counts[part] >= k) return i + NUMLET_PICK(search)(x + i * stride, N - i, stride, &k);
    }
    done += r.N;
  }
  return done;
}

// `stride` is positive. The elements before `turn` get `before`, and the others its opposite.
typedef struct {
  uint8_t *out;
  int64_t N, stride, turn;
  bool before;
} fill_t;

static void fill_run(uint8_t *out, const int64_t stride, const int64_t begin, const int64_t end, const bool value) {
  if (begin >= end) return;
  if (stride == 1) {
    memset(out + begin, value, (size_t)(end - begin));
  } else {
#pragma GCC unroll 4
    for (int64_t i = begin; i < end; i++) out[i * stride] = value;
  }
}

static void fill_task(void *context, const int part, int64_t begin, int64_t end) {
  (void)part;
  const fill_t *f = context;
  begin *= group_of(f->stride);
  end = lesser(end * group_of(f->stride), f->N);
  fill_run(f->out, f->stride, begin, lesser(end, f->turn), f->before);
  fill_run(f->out, f->stride, begin > f->turn ? begin : f->turn, end, !f->before);
}

void numlet_strided_gcusome(int64_t N, int64_t k, const uint8_t *X, int64_t strideX, uint8_t *Out, int64_t strideOut) {
  numlet_strided_gcusome_ndarray(N, k, X, strideX, numlet_start(N, strideX), Out, strideOut,
                                 numlet_start(N, strideOut));
}

void numlet_strided_gcusome_ndarray(int64_t N, int64_t k, const uint8_t *X, int64_t strideX, int64_t offsetX,
                                    uint8_t *Out, int64_t strideOut, int64_t offsetOut) {
  if (N <= 0) return;
  const int64_t first = find(N, k < 1 ? 1 : k, X + offsetX, strideX);
  uint8_t *out = Out + offsetOut;
  if (N == 1 || strideOut == 0) {
    *out = first < N;
    return;
  }
  fill_t f = strideOut > 0 ? (fill_t){out, N, strideOut, first, false}
                           : (fill_t){out + (N - 1) * strideOut, N, -strideOut, N - first, true};
  numlet_parallel((N - 1) / group_of(strideOut) + 1, 1, fill_task, &f);
}
