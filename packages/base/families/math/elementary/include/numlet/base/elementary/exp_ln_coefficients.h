// Written by tools/fit/exp_ln.py.
#ifndef NUMLET_EXP_LN_COEFFICIENTS_H
#define NUMLET_EXP_LN_COEFFICIENTS_H

// The product of the high part of ln 2 and any exponent is exact.
#define LN2_HIGH_64 0x1.62e42fefa4p-1
#define LN2_LOW_64 -0x1.8432a1b0e2634p-43
#define LOG2_E_64 0x1.71547652b82fep+0
// e^r = 1 + r + r^2 P(r), from power 0, to a relative error of 2^-57.9.
#define EXP_POLYNOMIAL_64                                                                                        \
  0x1.000000000000ap-1, 0x1.55555555554f9p-3, 0x1.55555555507f1p-5, 0x1.1111111127e85p-7, 0x1.6c16c1844afb7p-10, \
      0x1.a01a0129b3e7bp-13, 0x1.a01999adce658p-16, 0x1.71df262d201fdp-19, 0x1.28adce78fa5efp-22,                \
      0x1.ad7f01a31669dp-26
// 2 atanh(s) = 2 s + s^3 P(s^2), from power 0, to a relative error of 2^-59.5.
#define LN_POLYNOMIAL_64                                                                                       \
  0x1.5555555555593p-1, 0x1.999999997fb3p-2, 0x1.2492494217b85p-2, 0x1.c71c51e7e167ep-3, 0x1.746646318aeb3p-3, \
      0x1.39a0f479bb7f1p-3, 0x1.2f0d94248702cp-3

// The product of the high part of ln 2 and any exponent is exact.
#define LN2_HIGH_32 0x1.62e4p-1f
#define LN2_LOW_32 0x1.7f7d1cp-20f
#define LOG2_E_32 0x1.715476p+0f
// e^r = 1 + r + r^2 P(r), from power 0, to a relative error of 2^-28.3.
#define EXP_POLYNOMIAL_32 0x1.fffffcp-2f, 0x1.55549p-3f, 0x1.5558f4p-5f, 0x1.123a6ap-7f, 0x1.6a232ep-10f
// 2 atanh(s) = 2 s + s^3 P(s^2), from power 0, to a relative error of 2^-30.2.
#define LN_POLYNOMIAL_32 0x1.55557ap-1f, 0x1.995e9cp-2f, 0x1.31e67p-2f

#endif
