// The limit: moves the bytes that a routine must move, on all cores, and computes next to nothing.
#include <pthread.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_THREADS = 64, STEPS = 4096 };

typedef struct {
  int64_t count, thread, threads;
  const uint64_t *x, *y;
  uint64_t *out, seen;
  int64_t x_words, y_words, out_words;
} share_t;

#if defined(__x86_64__)
#define WIDE __attribute__((target_clones("avx2", "default")))
#else
#define WIDE
#endif

// Arrays of one length go through one loop; others advance side by side, a small step at a time.
WIDE static uint64_t step(const share_t *s, const int64_t k) {
  const int64_t nx = s->x_words / STEPS, ny = s->y_words / STEPS, no = s->out_words / STEPS;
  const uint64_t *x = s->x + k * nx, *y = s->y + k * ny;
  uint64_t *out = s->out + k * no, seen = 0;
  if (nx == no && ny == no) {
    for (int64_t i = 0; i < no; i++) out[i] = x[i] ^ y[i];
  } else if (nx == no) {
    for (int64_t i = 0; i < no; i++) out[i] = ~x[i];
  } else {
    if (nx == ny) {
      for (int64_t i = 0; i < nx; i++) seen ^= x[i] ^ y[i];
    } else {
      for (int64_t i = 0; i < nx; i++) seen ^= x[i];
    }
    for (int64_t i = 0; i < no; i++) out[i] = seen + 1;
  }
  return seen;
}

static void *move(void *context) {
  share_t *s = context;
  uint64_t seen = 0;
  for (int64_t i = 0; i < s->count; i++) {
    for (int64_t k = STEPS * s->thread / s->threads; k < STEPS * (s->thread + 1) / s->threads; k++) seen += step(s, k);
  }
  s->seen = seen;
  return NULL;
}

double repeat_limit(int64_t count, int64_t threads, const uint64_t *x, int64_t x_words, const uint64_t *y,
                    int64_t y_words, uint64_t *out, int64_t out_words) {
  share_t shares[MAX_THREADS];
  pthread_t ids[MAX_THREADS];
  if (threads > MAX_THREADS) threads = MAX_THREADS;
  for (int i = 0; i < threads; i++) shares[i] = (share_t){count, i, threads, x, y, out, 0, x_words, y_words, out_words};
  for (int i = 1; i < threads; i++) pthread_create(&ids[i], NULL, move, &shares[i]);
  move(&shares[0]);
  for (int i = 1; i < threads; i++) pthread_join(ids[i], NULL);
  return (double)shares[0].seen;
}
