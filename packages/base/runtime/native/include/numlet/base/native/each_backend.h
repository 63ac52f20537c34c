// Compiles a kernel once for each instruction set. Define NUMLET_KERNEL as the kernel's file, by its path on the
// include path, and include this header. In that file, write each name that it defines as SIMD(name), and use the
// vectors of vector.h. Afterwards NUMLET_PICK(name) is the function for the instruction set in use. A source may define
// these before it first includes this header:
//   NUMLET_WITH_AVX512  adds a build for AVX-512; without it such a CPU runs the AVX2 one
//   NUMLET_FUSES        lets vf64_fma and vf32_fma round once, so that the bits depend on the CPU
// No guard: a source may include this for several kernels.
#include "numlet/base/native.h"

#if defined(__FAST_MATH__) || !(defined(__GNUC__) || defined(__clang__))
#error "numlet's kernels need GCC or Clang, and IEEE arithmetic (no -ffast-math)"
#endif

// Before any change of target, so that what these declare suits every build.
#include <math.h>
#include <string.h>
#if defined(__x86_64__) && defined(NUMLET_ONLY_AVX2_HEADERS) && !defined(NUMLET_WITH_AVX512) && !defined(__clang__) && \
    __GNUC__ <= 15 && !defined(_IMMINTRIN_H_INCLUDED)
// For the build of numlet itself, in which GCC would spend a quarter of its time on reading the rest of immintrin.h.
// Its parts demand its guard, whose name is known only for these versions.
#define _IMMINTRIN_H_INCLUDED
// clang-format off
#include <smmintrin.h>
#include <avxintrin.h>
#include <avx2intrin.h>
#include <fmaintrin.h>
// clang-format on
#undef _IMMINTRIN_H_INCLUDED
#elif defined(__x86_64__)
#include <immintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif

#ifndef NUMLET_PICK
#define NUMLET_PRAGMA(text) _Pragma(#text)
#ifdef __clang__
#define NUMLET_BEGIN_TARGET(features) \
  NUMLET_PRAGMA(clang attribute push(__attribute__((target(features))), apply_to = function))
#define NUMLET_END_TARGET NUMLET_PRAGMA(clang attribute pop)
#else
#define NUMLET_BEGIN_TARGET(features) NUMLET_PRAGMA(GCC push_options) NUMLET_PRAGMA(GCC target(features))
#define NUMLET_END_TARGET NUMLET_PRAGMA(GCC pop_options)
#endif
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
// A compiler that may use FMA could fuse products unasked, if its flags allow.
#ifdef NUMLET_FUSES
NUMLET_BEGIN_TARGET("avx2,fma")
#else
NUMLET_BEGIN_TARGET("avx2")
#endif
#define SIMD(name) name##_avx2
#define VECTOR_BYTES 32
#ifndef NUMLET_PICK
#include "numlet/base/native/vector.h"
#endif
#include NUMLET_KERNEL
#undef SIMD
#undef VECTOR_BYTES
NUMLET_END_TARGET

#ifdef NUMLET_WITH_AVX512
// These versions of Clang make the width a feature of its own, which zig cc turns off.
#if defined(__clang__) && !defined(__apple_build_version__) && __clang_major__ >= 18 && __clang_major__ <= 21
NUMLET_BEGIN_TARGET("avx2,fma,avx512f,avx512dq,avx512bw,avx512vl,evex512")
#else
NUMLET_BEGIN_TARGET("avx2,fma,avx512f,avx512dq,avx512bw,avx512vl")
#endif
#define SIMD(name) name##_avx512
#define VECTOR_BYTES 64
#ifndef NUMLET_PICK
#include "numlet/base/native/vector.h"
#endif
#include NUMLET_KERNEL
#undef SIMD
#undef VECTOR_BYTES
NUMLET_END_TARGET
#endif
#endif

#ifndef NUMLET_PICK
// The builds of a function, in the order of numlet_isa_t.
#if !defined(__x86_64__)
#define NUMLET_BUILDS(name) name##_baseline
#elif defined(NUMLET_WITH_AVX512)
#define NUMLET_BUILDS(name) name##_baseline, name##_avx2, name##_avx512
#else
#define NUMLET_BUILDS(name) name##_baseline, name##_avx2, name##_avx2
#endif
#define NUMLET_PICK(name) NUMLET_PICK_(name)
#define NUMLET_PICK_(name) ((__typeof__(&name##_baseline)[]){NUMLET_BUILDS(name)}[numlet_isa() - NUMLET_BASELINE])
#endif

#undef NUMLET_KERNEL
