// Stresses the pool from several callers at once, with nested calls and a changing limit. Run under ThreadSanitizer.
#define _POSIX_C_SOURCE 200809L

#include "../src/addon/pool.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { CALLERS = 4, ROUNDS = 300, ITEMS = 1000, COST = 4096 };

static void count_visits(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  int *visits = context;
  for (int64_t i = begin; i < end; i++) visits[i]++;
}

static void count_nested(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  numlet_parallel(end - begin, 1 << 16, count_visits, (int *)context + begin);
}

// Keeps one part slow, so that the caller has to sleep until a helper is done.
static void count_slowly(void *context, const int part, const int64_t begin, const int64_t end) {
  nanosleep(&(struct timespec){.tv_nsec = end == ITEMS ? 8000000 : 20000}, NULL);
  count_visits(context, part, begin, end);
}

static void *call(void *unused) {
  int visits[ITEMS] = {0};
  for (int round = 1; round <= ROUNDS; round++) {
    if (round % 7 == 0) numlet_pool_limit(1 + round % 5);
    // Long enough for the helpers to fall asleep.
    if (round % 50 == 0) nanosleep(&(struct timespec){.tv_nsec = 3000000}, NULL);
    numlet_parallel(ITEMS, COST, round % 30 == 0 ? count_slowly : round % 2 ? count_visits : count_nested, visits);
    for (int i = 0; i < ITEMS; i++) {
      if (visits[i] == round) continue;
      fprintf(stderr, "item %d was visited %d times in %d rounds\n", i, visits[i], round);
      exit(EXIT_FAILURE);
    }
  }
  return unused;
}

int main(void) {
  numlet_use_pool(&numlet_pool);
  numlet_pool_limit(4);
  call(NULL);
  pthread_t callers[CALLERS];
  for (int i = 0; i < CALLERS; i++) {
    if (pthread_create(&callers[i], NULL, call, NULL) != 0) return EXIT_FAILURE;
  }
  for (int i = 0; i < CALLERS; i++) pthread_join(callers[i], NULL);
  return EXIT_SUCCESS;
}
