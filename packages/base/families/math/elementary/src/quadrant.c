// Payne and Hanek's reduction: of the digits of 2 / pi, a product with x modulo 4 needs only a window. No float64 comes
// nearer than 2^-62 to a multiple of pi / 2, so 192 bits leave enough. WebAssembly has no products of 128 bits.
#include "numlet/base/elementary/quadrant.h"

#include <stdint.h>
#include <string.h>

#include "numlet/base/elementary/coefficients.h"

#define WINDOW_WORDS 6

// From the most significant. The 64 zeros before the point serve arguments that have a fraction.
static const uint32_t DIGITS[] = {0, 0, TWO_OVER_PI_WORDS};

static uint64_t joined(const uint32_t high, const uint32_t low) { return (uint64_t)high << 32 | low; }

// The upper half of a product, short by at most 2.
static uint64_t upper_product(const uint64_t a, const uint64_t b) {
  return (a >> 32) * (b >> 32) + ((a >> 32) * (uint32_t)b >> 32) + ((uint32_t)a * (b >> 32) >> 32);
}

double numlet_reduce_angle(const double x, unsigned *quadrant) {
  uint64_t bits;
  memcpy(&bits, &x, sizeof bits);
  const uint32_t low = (uint32_t)bits, high = (uint32_t)(bits >> 32 & 0xfffff) | 0x100000;
  // x is an integer times 2^exponent, so the digits before this one add multiples of 4.
  const int exponent = (int)(bits >> 52) - 1075, first = 64 + exponent - 2;

  // The product has 2 bits before its point.
  uint32_t product[WINDOW_WORDS], previous = 0;
  uint64_t carry = 0;
  for (int i = WINDOW_WORDS - 1; i >= 0; i--) {
    const uint32_t *at = DIGITS + first / 32 + i;
    const uint32_t word = (uint32_t)(joined(at[0], at[1]) >> (32 - first % 32));
    const uint64_t sum = (uint64_t)low * word + (uint32_t)carry;
    const uint64_t total = (uint64_t)high * previous + (uint32_t)sum;
    product[i] = (uint32_t)total;
    carry = (carry >> 32) + (sum >> 32) + (total >> 32);
    previous = word;
  }

  // A fraction above a half counts back from the next quadrant.
  const unsigned back = product[0] >> 29 & 1;
  *quadrant = ((product[0] >> 30) + back) & 3;
  const uint64_t flip = -(uint64_t)back;
  const uint64_t upper = (joined(product[0], product[1]) << 2 | product[2] >> 30) ^ flip;
  const uint64_t lower = (joined(product[2], product[3]) << 2 | product[4] >> 30) ^ flip;
  const int zeros = __builtin_clzll(upper | 1);
  const uint64_t fraction = upper << zeros | lower >> (64 - zeros);

  // The sign, and 2^-(62 + zeros): pi / 2 has one bit before its point, and one is dropped to fit a signed integer.
  const uint64_t scale_bits = (uint64_t)back << 63 | (uint64_t)(1023 - 62 - zeros) << 52;
  double scale;
  memcpy(&scale, &scale_bits, sizeof scale);
  return (double)(int64_t)(upper_product(fraction, HALF_PI_BITS) >> 1) * scale;
}
