// Compiles a kernel once for each back end. Define NUMLET_KERNEL as the kernel's file, by its path on the include
// path, and include this header. In that file, write each name that it defines as SIMD(name), and use the vectors of
// vector.h. Afterwards NUMLET_PICK(name) is the function for the back end in use.
// No guard: a source may include this for several kernels.
#include "numlet/base/native.h"

#if defined(__FAST_MATH__) || !(defined(__GNUC__) || defined(__clang__))
#error "numlet's kernels need GCC or Clang, and IEEE arithmetic (no -ffast-math)"
#endif

// Before any change of target, so that what these declare suits every back end.
#include <math.h>
#include <string.h>
#if defined(__x86_64__)
#include <immintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif

#define SIMD(name) name##_baseline
#define VECTOR_BYTES 16
#ifndef NUMLET_PICK
#include "numlet/base/native/vector.h"
#endif
#include NUMLET_KERNEL
#undef SIMD
#undef VECTOR_BYTES

#if defined(__x86_64__)
#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx2")
#endif
#define SIMD(name) name##_avx2
#define VECTOR_BYTES 32
#ifndef NUMLET_PICK
#include "numlet/base/native/vector.h"
#define NUMLET_PICK(name) NUMLET_PICK_(name)
#define NUMLET_PICK_(name) (numlet_uses_avx2() ? name##_avx2 : name##_baseline)
#endif
#include NUMLET_KERNEL
#undef SIMD
#undef VECTOR_BYTES
#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif
#elif !defined(NUMLET_PICK)
#define NUMLET_PICK(name) NUMLET_PICK_(name)
#define NUMLET_PICK_(name) name##_baseline
#endif

#undef NUMLET_KERNEL
