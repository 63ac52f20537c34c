// The little that the pool needs of the system's threads.
#ifndef NUMLET_THREADS_H
#define NUMLET_THREADS_H

#include <stdbool.h>
#include <stdint.h>

static void serve(int id);

#ifdef _WIN32
#include <windows.h>

static SRWLOCK mutex = SRWLOCK_INIT;
typedef CONDITION_VARIABLE condition_t;
#define CONDITION_INIT CONDITION_VARIABLE_INIT

static void lock(void) { AcquireSRWLockExclusive(&mutex); }
static void unlock(void) { ReleaseSRWLockExclusive(&mutex); }
static void await(condition_t *condition) { SleepConditionVariableSRW(condition, &mutex, INFINITE, 0); }
static void wake(condition_t *condition) { WakeAllConditionVariable(condition); }

static DWORD WINAPI thread_main(void *id) {
  serve((int)(intptr_t)id);
  return 0;
}

static void pin_library(void) {
  HMODULE self;
  GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, (LPCSTR)&mutex, &self);
}

static bool start_thread(const int id) {
  const HANDLE thread = CreateThread(NULL, 0, thread_main, (void *)(intptr_t)id, 0, NULL);
  return thread && CloseHandle(thread);
}
#else
#include <pthread.h>
#include <signal.h>
#ifdef __APPLE__
#include <dlfcn.h>
#endif

// glibc 2.32 and 2.34 gave these new versions when they moved into libc. The first versions are the same functions,
// and let an addon that was built on a new system load on an old one.
#if defined(__GLIBC__) && (defined(__x86_64__) || defined(__aarch64__)) && !defined(__SANITIZE_THREAD__) && \
    !defined(__SANITIZE_ADDRESS__)
#if __GLIBC_PREREQ(2, 32)
#ifdef __x86_64__
#define FIRST_VERSION(name) __asm__(".symver " #name "," #name "@GLIBC_2.2.5")
#else
#define FIRST_VERSION(name) __asm__(".symver " #name "," #name "@GLIBC_2.17")
#endif
FIRST_VERSION(pthread_create);
FIRST_VERSION(pthread_sigmask);
FIRST_VERSION(pthread_attr_setstacksize);
#endif
#endif

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
typedef pthread_cond_t condition_t;
#define CONDITION_INIT PTHREAD_COND_INITIALIZER

static void lock(void) { pthread_mutex_lock(&mutex); }
static void unlock(void) { pthread_mutex_unlock(&mutex); }
static void await(condition_t *condition) { pthread_cond_wait(condition, &mutex); }
static void wake(condition_t *condition) { pthread_cond_broadcast(condition); }

static void *thread_main(void *id) {
  serve((int)(intptr_t)id);
  return NULL;
}

// On other systems the linker's nodelete does this.
static void pin_library(void) {
#ifdef __APPLE__
  Dl_info self;
  if (dladdr(&mutex, &self)) dlopen(self.dli_fname, RTLD_NOW | RTLD_NODELETE);
#endif
}

static bool start_thread(const int id) {
  // The thread inherits a mask that leaves all signals to the program's own threads.
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_attr_setstacksize(&attributes, 1 << 20);
  pthread_t thread;
  const bool started = pthread_create(&thread, &attributes, thread_main, (void *)(intptr_t)id) == 0;
  pthread_attr_destroy(&attributes);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return started;
}
#endif

static inline void relax(void) {
#if defined(__x86_64__)
  __builtin_ia32_pause();
#elif defined(__aarch64__)
  __asm__ volatile("isb");
#endif
}

#endif
