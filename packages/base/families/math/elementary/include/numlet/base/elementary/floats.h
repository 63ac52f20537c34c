// What the kernels know of the two formats, and their polynomials.
#ifndef NUMLET_BASE_ELEMENTARY_FLOATS_H
#define NUMLET_BASE_ELEMENTARY_FLOATS_H

#include "numlet/base/traverse/vreal.h"

// The constant NAME_64 or NAME_32.
#define BY_BITS(name) NUMLET_BY_BITS(name##_, )

// A function's name for the precision and the instruction set at hand.
#define TYPED(name) NUMLET_JOIN(NUMLET_BY_BITS(name, ), SIMD(_for))

#define FRACTION_BITS_64 52
#define FRACTION_BITS_32 23
#define BIAS_64 1023
#define BIAS_32 127
#define LEAST_NORMAL_64 0x1p-1022
#define LEAST_NORMAL_32 0x1p-126f

// Adding this rounds a small number to an integer, which then stands in the low bits of the sum.
#define SHIFTER_64 0x1.8p52
#define SHIFTER_32 0x1.8p23f

// V8 builds a vector constant anew at each use, in four instructions. So WebAssembly reads constants from memory.
#ifdef __wasm__
#define STORED static const volatile
#else
#define STORED const
#endif

// A constant in every lane.
#define CONSTANT(value)                           \
  __extension__({                                 \
    STORED NUMLET_REAL k_ = (NUMLET_REAL)(value); \
    vreal_splat(k_);                              \
  })

// The polynomial with these coefficients, from power 0. The even and odd terms make two chains that do not wait for
// each other.
#define POLYNOMIAL(x, ...)                                                                     \
  __extension__({                                                                              \
    STORED NUMLET_REAL c_[] = {__VA_ARGS__};                                                   \
    enum { count_ = sizeof c_ / sizeof *c_ };                                                  \
    const vreal x_ = (x), square_ = x_ * x_;                                                   \
    vreal chain_[2] = {vreal_splat(c_[(count_ - 1) & ~1]), vreal_splat(c_[(count_ - 2) | 1])}; \
    _Pragma("GCC unroll 32") for (int k_ = count_ - 3; k_ >= 0; k_--) chain_[k_ & 1] =         \
        vreal_fma(chain_[k_ & 1], square_, vreal_splat(c_[k_]));                               \
    vreal_fma(chain_[1], x_, chain_[0]);                                                       \
  })

#endif
