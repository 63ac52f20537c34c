// lib/zeros.ts, with double-doubles in place of fixed point: gammaln and digamma next to their negative zeros.
#include "numlet/base/gamma_zeros.h"
#include "numlet/base/special/double_double.h"
#include "numlet/base/special/twins.h"

static const dd_t LN2 = {0.6931471805599453, 2.3190468138462996e-17};

// From here on the terms of Stirling's series below reach 1e-31.
enum { ASYMPTOTIC = 64 };

double numlet_twin_ln_gamma_near_zero(double x) { return numlet_gammaln_near_zero(x); }

// By the series of atanh, after taking out a power of two.
static dd_t ln(dd_t x) {
  const double power = round(log2(x.high));
  const dd_t unit = dd(ldexp(1, (int)power));
  const dd_t v = dd_divide(dd_subtract(x, unit), dd_add(x, unit)), square = dd_multiply(v, v);
  dd_t sum = dd(0);
  for (int n = 45; n > 0; n -= 2) sum = dd_add(dd_multiply(sum, square), dd_divide(dd(2), dd(n)));
  return dd_add(dd_multiply(dd(power), LN2), dd_multiply(v, sum));
}

// pi cot(pi r) for |r| <= 1/2, by Lambert's continued fraction.
static dd_t pi_cot_pi(double r) {
  const dd_t x = dd_multiply((dd_t){3.141592653589793, 1.2246467991473532e-16}, dd(r)), square = dd_multiply(x, x);
  dd_t fraction = dd(41);
  for (int n = 39; n > 0; n -= 2) fraction = dd_subtract(dd(n), dd_divide(square, fraction));
  return dd_divide(fraction, dd(r));
}

double numlet_twin_digamma_near_zero(double x) {
  // B(2k) / 2k, of DLMF 5.11.2.
  static const double TERMS[8][2] = {{1, 12},  {-1, 120},     {1, 252}, {-1, 240},
                                     {1, 132}, {-691, 32760}, {1, 12},  {-3617, 8160}};
  dd_t z = dd_sum(1, -x), sum = pi_cot_pi(x - round(x)), series = dd(0);
  for (; z.high < ASYMPTOTIC; z = dd_add(z, dd(1))) sum = dd_add(sum, dd_divide(dd(1), z));
  for (int k = 7; k >= 0; k--)
    series = dd_divide(dd_add(series, dd_divide(dd(TERMS[k][0]), dd(TERMS[k][1]))), dd_multiply(z, z));
  return dd_subtract(ln(z), dd_add(dd_add(dd_divide(dd(0.5), z), series), sum)).high;
}
