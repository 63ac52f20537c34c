#ifndef NUMLET_COMPLEX_FLOAT32_CTOR_H
#define NUMLET_COMPLEX_FLOAT32_CTOR_H

#include <stdint.h>

// A struct, so that C and C++ agree on it with every compiler. It is laid out as `float _Complex` and
// `std::complex<float>` are.
typedef struct {
  float re, im;
} numlet_complex64_t;

// `parts[0]` is the real part of `value`, and `parts[1]` the imaginary.
typedef union {
  numlet_complex64_t value;
  float parts[2];
} numlet_complex64_parts_t;

static inline numlet_complex64_t numlet_complex64(const float re, const float im) {
  const numlet_complex64_t z = {re, im};
  return z;
}

static inline numlet_complex64_t numlet_complex64_from_float32(const float re) { return numlet_complex64(re, 0); }
static inline numlet_complex64_t numlet_complex64_from_float64(const double re) {
  return numlet_complex64((float)re, 0);
}
static inline numlet_complex64_t numlet_complex64_from_int8(const int8_t re) { return numlet_complex64(re, 0); }
static inline numlet_complex64_t numlet_complex64_from_uint8(const uint8_t re) { return numlet_complex64(re, 0); }
static inline numlet_complex64_t numlet_complex64_from_int16(const int16_t re) { return numlet_complex64(re, 0); }
static inline numlet_complex64_t numlet_complex64_from_uint16(const uint16_t re) { return numlet_complex64(re, 0); }
static inline numlet_complex64_t numlet_complex64_from_complex64(const numlet_complex64_t z) { return z; }

#endif
