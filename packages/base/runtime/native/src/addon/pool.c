// One job runs at a time, and its caller works on it too. A caller that finds the pool taken, be it another worker or
// a task of the running job, does its own work alone: so nobody queues, and nothing can deadlock.
#ifndef __APPLE__
#define _POSIX_C_SOURCE 200809L
#endif

#include "pool.h"

#include <stdatomic.h>

#include "threads.h"

// Some tens of microseconds: calls in a loop find the threads awake, and an idle program soon finds them asleep.
#define SPINS 2000

// 0, which works as 1, until it is set.
static atomic_int limit;
static atomic_flag taken = ATOMIC_FLAG_INIT;

// Written by the holder of `taken` before it offers parts, and read by others only while they hold a part.
static void (*job_work)(void *, int);
static void *job_context;
static int started;

// The parts on offer, as first << 8 | end. The caller takes from the front and helpers from the back, so that on
// repeated calls each tends to meet the memory that its own cache holds.
static atomic_uint offered;
static atomic_int unfinished;

static atomic_int sleepers;
static atomic_bool caller_asleep;
static condition_t work_offered = CONDITION_INIT, work_finished = CONDITION_INIT;

static bool has_parts(const unsigned range) { return range >> 8 < (range & 255); }

static void work_on_parts(const bool from_front) {
  unsigned range = atomic_load(&offered);
  while (has_parts(range)) {
    if (!atomic_compare_exchange_weak(&offered, &range, from_front ? range + 256 : range - 1)) continue;
    job_work(job_context, (int)(from_front ? range >> 8 : (range & 255) - 1));
    if (atomic_fetch_sub(&unfinished, 1) == 1 && atomic_load(&caller_asleep)) {
      lock();
      wake(&work_finished);
      unlock();
    }
    range = atomic_load(&offered);
  }
}

static bool is_wanted(const int id) { return id < atomic_load(&limit) && has_parts(atomic_load(&offered)); }

static void serve(const int id) {
  for (;;) {
    for (int spin = 0; spin < SPINS && !is_wanted(id); spin++) relax();
    if (is_wanted(id)) {
      work_on_parts(false);
      continue;
    }
    lock();
    atomic_fetch_add(&sleepers, 1);
    if (!is_wanted(id)) await(&work_offered);
    atomic_fetch_sub(&sleepers, 1);
    unlock();
  }
}

static void await_helpers(void) {
  for (int spin = 0; spin < 4 * SPINS; spin++) {
    if (atomic_load(&unfinished) == 0) return;
    relax();
  }
  lock();
  atomic_store(&caller_asleep, true);
  while (atomic_load(&unfinished) != 0) await(&work_finished);
  atomic_store(&caller_asleep, false);
  unlock();
}

static void run(const int count, void (*work)(void *, int), void *context) {
  const int most = atomic_load(&limit), threads = count < most ? count : most;
  if (threads < 2 || count > NUMLET_MAX_PARTS || atomic_flag_test_and_set(&taken)) {
    for (int i = 0; i < count; i++) work(context, i);
    return;
  }
  // If the system refuses a thread, those that exist do the work.
  while (started + 1 < threads && start_thread(started + 1)) started++;
  job_work = work;
  job_context = context;
  atomic_store(&unfinished, count);
  atomic_store(&offered, (unsigned)count);
  if (atomic_load(&sleepers) > 0) {
    lock();
    wake(&work_offered);
    unlock();
  }
  work_on_parts(true);
  await_helpers();
  atomic_flag_clear(&taken);
}

const numlet_pool_t numlet_pool = {run};

void numlet_pool_pin(void) { pin_library(); }

static int capped(const int64_t threads) { return threads < NUMLET_MAX_PARTS ? (int)threads : NUMLET_MAX_PARTS; }

int numlet_pool_limit(const int64_t threads) {
  atomic_store(&limit, capped(threads));
  return capped(threads);
}

void numlet_pool_default(const int64_t threads) {
  int unset = 0;
  atomic_compare_exchange_strong(&limit, &unset, capped(threads));
}

int numlet_pool_threads(void) { return atomic_load(&limit); }
