// Written by tools/fit/elementary.py.
#ifndef NUMLET_ELEMENTARY_COEFFICIENTS_H
#define NUMLET_ELEMENTARY_COEFFICIENTS_H

// Up to here, the polynomial serves for tanh.
#define TANH_REACH 0.625

// The product of two numbers of so many binary digits is exact.
#define HALF_DIGITS_64 26
#define LOG2_E_HIGH_64 0x1.7154768p+0
#define LOG2_E_LOW_64 -0x1.6a3e80f444178p-27
#define LOG10_E_HIGH_64 0x1.bcb7b18p-2
#define LOG10_E_LOW_64 -0x1.6c8d78e6acaa4p-29
#define LOG10_E_64 0x1.bcb7b1526e50ep-2
// The product of the high part and any exponent is exact.
#define LOG10_2_HIGH_64 0x1.34413509f8p-2
#define LOG10_2_LOW_64 -0x1.80433b83b532ap-44
// The first two parts of pi / 2 have 33 binary digits each.
#define HALF_PI_FIRST_64 0x1.921fb544p+0
#define HALF_PI_SECOND_64 0x1.0b4611a6p-34
#define HALF_PI_THIRD_64 0x1.3198a2e037073p-69
#define TWO_OVER_PI_64 0x1.45f306dc9c883p-1
// sin r = r + r^3 P(r^2), from power 0, to a relative error of 2^-57.9.
#define SIN_POLYNOMIAL_64                                                                                            \
  -0x1.5555555555548p-3, 0x1.111111110f74ep-7, -0x1.a01a019becf92p-13, 0x1.71de35589d19p-19, -0x1.ae5e4e4a9ff2bp-26, \
      0x1.5d8c2905ed9f8p-33
// cos r = 1 - r^2 / 2 + r^4 P(r^2), from power 0, to a relative error of 2^-63.9.
#define COS_POLYNOMIAL_64                                                                                             \
  0x1.555555555554ap-5, -0x1.6c16c16c14efcp-10, 0x1.a01a019c755bdp-16, -0x1.27e4f7dfb3c22p-22, 0x1.1ee9d003003b7p-29, \
      -0x1.8fa0880f05ecbp-37
// tanh x = x + x^3 P(x^2), from power 0, to a relative error of 2^-56.4.
#define TANH_POLYNOMIAL_64                                                                                         \
  -0x1.55555555554ffp-2, 0x1.111111110acb7p-3, -0x1.ba1ba1b505584p-5, 0x1.664f477ab17e5p-6, -0x1.226e1627f0fdcp-7, \
      0x1.d6cf2792bd487p-9, -0x1.7d689e6c6857bp-10, 0x1.3365f4f3f4b5bp-11, -0x1.df5490ce0961ep-13,                 \
      0x1.438f22e301962p-14, -0x1.0da36394e73p-16
// e^r - 1 = r + r^2 P(r), from power 0, to a relative error of 2^-61.7.
#define EXPM1_POLYNOMIAL_64                                                                        \
  0x1p-1, 0x1.5555555555559p-3, 0x1.555555555553ep-5, 0x1.111111110f6a9p-7, 0x1.6c16c16c1f15dp-10, \
      0x1.a01a01afe9b92p-13, 0x1.a01a017b9893p-16, 0x1.71ddf841c552ep-19, 0x1.27e5365952a41p-22,   \
      0x1.af5ee8c48b1b5p-26, 0x1.1ee892fa7c53bp-29
// 2 atanh(s) = 2 s + 2 s^3 / 3 + s^5 P(s^2), from power 0, to a relative error of 2^-66.3.
#define POW_POLYNOMIAL_64                                                                                      \
  0x1.9999999999b33p-2, 0x1.24924924577fp-2, 0x1.c71c722de4ed3p-3, 0x1.745ce9b651604p-3, 0x1.3b1ef4732e4e1p-3, \
      0x1.0f7f1f37f518cp-3, 0x1.0e4a3c881c8f4p-3

// The product of two numbers of so many binary digits is exact.
#define HALF_DIGITS_32 12
#define LOG2_E_HIGH_32 0x1.716p+0f
#define LOG2_E_LOW_32 -0x1.7135a8p-13f
#define LOG10_E_HIGH_32 0x1.bccp-2f
#define LOG10_E_LOW_32 -0x1.09d5b2p-15f
#define LOG10_E_32 0x1.bcb7b2p-2f
// The product of the high part and any exponent is exact.
#define LOG10_2_HIGH_32 0x1.344p-2f
#define LOG10_2_LOW_32 0x1.3509f8p-18f
// The first two parts of pi / 2 have 12 binary digits each.
#define HALF_PI_FIRST_32 0x1.922p+0f
#define HALF_PI_SECOND_32 -0x1.2aep-18f
#define HALF_PI_THIRD_32 -0x1.de973ep-31f
#define TWO_OVER_PI_32 0x1.45f306p-1f
// sin r = r + r^3 P(r^2), from power 0, to a relative error of 2^-28.0.
#define SIN_POLYNOMIAL_32 -0x1.555544p-3f, 0x1.110726p-7f, -0x1.993cdcp-13f
// cos r = 1 - r^2 / 2 + r^4 P(r^2), from power 0, to a relative error of 2^-33.0.
#define COS_POLYNOMIAL_32 0x1.55554ap-5f, -0x1.6c0c1ep-10f, 0x1.99e536p-16f
// tanh x = x + x^3 P(x^2), from power 0, to a relative error of 2^-27.8.
#define TANH_POLYNOMIAL_32 -0x1.555532p-2f, 0x1.110726p-3f, -0x1.b83c26p-5f, 0x1.52255ap-6f, -0x1.75dc72p-8f
// e^r - 1 = r + r^2 P(r), from power 0, to a relative error of 2^-32.0.
#define EXPM1_POLYNOMIAL_32 0x1p-1f, 0x1.555554p-3f, 0x1.5554bp-5f, 0x1.11118ap-7f, 0x1.6d7296p-10f, 0x1.a032d6p-13f
// 2 atanh(s) = 2 s + 2 s^3 / 3 + s^5 P(s^2), from power 0, to a relative error of 2^-36.8.
#define POW_POLYNOMIAL_32 0x1.999ap-2f, 0x1.245278p-2f, 0x1.dfa364p-3f

// The product of the high part and a cube of 45 binary digits is exact.
#define TWO_THIRDS_HIGH_64 0x1.56p-1
#define TWO_THIRDS_LOW_64 -0x1.5555555555555p-10

// The binary digits of 2 / pi, as far as the largest float64 needs.
#define TWO_OVER_PI_WORDS                                                                                         \
  0xa2f9836e, 0x4e441529, 0xfc2757d1, 0xf534ddc0, 0xdb629599, 0x3c439041, 0xfe5163ab, 0xdebbc561, 0xb7246e3a,     \
      0x424dd2e0, 0x06492eea, 0x09d1921c, 0xfe1deb1c, 0xb129a73e, 0xe88235f5, 0x2ebb4484, 0xe99c7026, 0xb45f7e41, \
      0x3991d639, 0x835339f4, 0x9c845f8b, 0xbdf9283b, 0x1ff897ff, 0xde05980f, 0xef2f118b, 0x5a0a6d1f, 0x6d367ecf, \
      0x27cb09b7, 0x4f463f66, 0x9e5fea2d, 0x7527bac7, 0xebe5f17b, 0x3d0739f7, 0x8a5292ea, 0x6bfb5fb1, 0x1f8d5d08, \
      0x56033046
// pi / 2 times 2^63.
#define HALF_PI_BITS UINT64_C(0xc90fdaa22168c235)

#endif
