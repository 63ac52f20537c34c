// JavaScript's arithmetic where C's differs, for the code that the build translates from TypeScript.
#ifndef NUMLET_BASE_SPECIAL_JAVASCRIPT_H
#define NUMLET_BASE_SPECIAL_JAVASCRIPT_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

// glibc 2.29 has new versions of these, and an addon must load wherever Node does. zig links to an old one anyway.
#if defined(NAPI_VERSION) && defined(__GLIBC__) && defined(__x86_64__) && !defined(__clang__)
__asm__(".symver exp,exp@GLIBC_2.2.5");
__asm__(".symver log,log@GLIBC_2.2.5");
__asm__(".symver pow,pow@GLIBC_2.2.5");
#endif

typedef struct {
  double *data;
  double length;
} array_t;

// NaN stands for the undefined that JavaScript gives outside an array.
static inline double js_element(array_t array, double i) {
  return i >= 0 && i < array.length ? array.data[(int32_t)i] : NAN;
}

static inline double *js_place(array_t array, double i) { return &array.data[(int32_t)i]; }

static inline bool js_is_true(double x) { return x < 0 || x > 0; }
static inline bool js_is_nan(double x) { return x != x; }
static inline bool js_is_finite(double x) { return fabs(x) < INFINITY; }
static inline bool js_is_integer(double x) { return js_is_finite(x) && floor(x) == x; }
static inline bool js_is_safe_integer(double x) { return fabs(x) < 0x1p53 && floor(x) == x; }

// fmin and fmax pass over a NaN, and may take either zero.
static inline double js_min(double a, double b) { return a < b || a != a || (a == b && signbit(a)) ? a : b; }
static inline double js_max(double a, double b) { return a > b || a != a || (a == b && !signbit(a)) ? a : b; }

static inline double js_sign(double x) { return x > 0 ? 1 : x < 0 ? -1 : x; }
static inline double js_fround(double x) { return (float)x; }

// A half goes up.
static inline double js_round(double x) {
  const double below = floor(x);
  return copysign(x - below >= 0.5 ? below + 1 : below, x);
}

// pow gives 1 for a base of 1 in size, whatever the exponent.
static inline double js_pow(double x, double y) { return fabs(x) == 1 && !js_is_finite(y) ? NAN : pow(x, y); }

static inline int32_t js_int32(double x) {
  if (fabs(x) < 0x1p31) return (int32_t)x;
  return js_is_finite(x) ? (int32_t)(uint32_t)(int64_t)fmod(x, 0x1p32) : 0;
}

static inline double js_and(double a, double b) { return js_int32(a) & js_int32(b); }
static inline double js_or(double a, double b) { return js_int32(a) | js_int32(b); }
static inline double js_shift_left(double a, double b) {
  return (int32_t)((uint32_t)js_int32(a) << (js_int32(b) & 31));
}
static inline double js_shift_right(double a, double b) { return js_int32(a) >> (js_int32(b) & 31); }

#endif
