// What the packages' test/main.c share. They are linked with --wrap=malloc, and print "ok" or else each failure.
#ifndef NUMLET_TOOLS_CHECK_H
#define NUMLET_TOOLS_CHECK_H

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int failures;

// A test says here which case it is on.
static char subject[100];
#define SUBJECT(...) snprintf(subject, sizeof subject, __VA_ARGS__)

#define CHECK(condition)                                                                             \
  do {                                                                                               \
    if (!(condition) && failures++ < 10) printf("line %d, %s: %s\n", __LINE__, subject, #condition); \
  } while (0)

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

static inline int finish(void) {
  if (failures == 0) puts("ok");
  return 0;
}

// Uniform from -1 to 1, by the generator of Park and Miller.
static inline double draw(void) {
  static uint64_t state = 1;
  state = state * 48271 % 2147483647;
  return (double)state / 1073741824 - 1;
}

// The calls of malloc that are to succeed before all fail, unless it is negative.
static int allowance = -1;

void *__real_malloc(size_t size);

void *__wrap_malloc(size_t size) {
  if (allowance == 0) return NULL;
  if (allowance > 0) allowance--;
  return __real_malloc(size);
}

// Makes a call with ever more memory, until it succeeds. The sanitizer finds what a failure leaks.
#define CHECK_WITHOUT_MEMORY(call)                                    \
  do {                                                                \
    int given_ = 0;                                                   \
    numlet_status_t status_;                                          \
    do allowance = given_++;                                          \
    while ((status_ = (call)) == NUMLET_NO_MEMORY && given_ < 10000); \
    allowance = -1;                                                   \
    CHECK(status_ == NUMLET_OK && given_ > 1);                        \
  } while (0)

#endif
