#ifndef NUMLET_COMPLEX_FLOAT64_CTOR_H
#define NUMLET_COMPLEX_FLOAT64_CTOR_H

#include <stdint.h>

#include "numlet/complex/float32/ctor.h"

// A struct, so that C and C++ agree on it with every compiler. It is laid out as `double _Complex` and
// `std::complex<double>` are.
typedef struct {
  double re, im;
} numlet_complex128_t;

// `parts[0]` is the real part of `value`, and `parts[1]` the imaginary.
typedef union {
  numlet_complex128_t value;
  double parts[2];
} numlet_complex128_parts_t;

static inline numlet_complex128_t numlet_complex128(const double re, const double im) {
  const numlet_complex128_t z = {re, im};
  return z;
}

static inline numlet_complex128_t numlet_complex128_from_float32(const float re) { return numlet_complex128(re, 0); }
static inline numlet_complex128_t numlet_complex128_from_float64(const double re) { return numlet_complex128(re, 0); }
static inline numlet_complex128_t numlet_complex128_from_int8(const int8_t re) { return numlet_complex128(re, 0); }
static inline numlet_complex128_t numlet_complex128_from_uint8(const uint8_t re) { return numlet_complex128(re, 0); }
static inline numlet_complex128_t numlet_complex128_from_int16(const int16_t re) { return numlet_complex128(re, 0); }
static inline numlet_complex128_t numlet_complex128_from_uint16(const uint16_t re) { return numlet_complex128(re, 0); }
static inline numlet_complex128_t numlet_complex128_from_int32(const int32_t re) { return numlet_complex128(re, 0); }
static inline numlet_complex128_t numlet_complex128_from_uint32(const uint32_t re) { return numlet_complex128(re, 0); }
static inline numlet_complex128_t numlet_complex128_from_complex128(const numlet_complex128_t z) { return z; }

static inline numlet_complex128_t numlet_complex128_from_complex64(const numlet_complex64_t z) {
  return numlet_complex128(z.re, z.im);
}

static inline numlet_complex64_t numlet_complex128_to_complex64(const numlet_complex128_t z) {
  return numlet_complex64((float)z.re, (float)z.im);
}

#endif
