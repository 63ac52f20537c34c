#include "numlet/base/elementary.h"

#define NUMLET_FUSES
#define NUMLET_BITS 64
#define NUMLET_KERNEL "numlet/base/elementary/special.h"
#include "numlet/base/native/each_backend.h"
#undef NUMLET_BITS

// Calls a function of float64 vectors, in either precision. A float32 result is rounded once.
#define UNARY(f, x) BY_BITS(UNARY)(f, x)
#define UNARY_64(f, x) SIMD(f)(x)
#define UNARY_32(f, x) SIMD(narrowed)(SIMD(f)(SIMD(widened)(x, 0)), SIMD(f)(SIMD(widened)(x, 1)))
#define TERNARY(f, x, y, z) BY_BITS(TERNARY)(f, x, y, z)
#define TERNARY_64(f, x, y, z) SIMD(f)(x, y, z)
#define TERNARY_32(f, x, y, z) SIMD(narrowed)(OF_HALF(f, x, y, z, 0), OF_HALF(f, x, y, z, 1))
#define OF_HALF(f, x, y, z, half) SIMD(f)(SIMD(widened)(x, half), SIMD(widened)(y, half), SIMD(widened)(z, half))

#define ELEMENTWISE_NAME erf
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) UNARY(erf, x)
#define ELEMENTWISE_COST 12
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME erfc
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) UNARY(erfc, x)
#define ELEMENTWISE_COST 12
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME erfinv
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) UNARY(erfinv, x)
#define ELEMENTWISE_COST 12
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME gammaln
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) UNARY(gammaln, x)
#define ELEMENTWISE_COST 12
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME normal_pdf
#define ELEMENTWISE_ARITY 3
#define ELEMENTWISE_VECTOR(x, mu, sigma) TERNARY(normal_pdf, x, mu, sigma)
#define ELEMENTWISE_COST 12
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME normal_cdf
#define ELEMENTWISE_ARITY 3
#define ELEMENTWISE_VECTOR(x, mu, sigma) TERNARY(normal_cdf, x, mu, sigma)
#define ELEMENTWISE_COST 12
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME normal_quantile
#define ELEMENTWISE_ARITY 3
#define ELEMENTWISE_VECTOR(x, mu, sigma) TERNARY(normal_quantile, x, mu, sigma)
#define ELEMENTWISE_COST 12
#include "numlet/base/elementwise/define.h"

#define ELEMENTWISE_NAME normal_upper_quantile
#define ELEMENTWISE_ARITY 3
#define ELEMENTWISE_VECTOR(x, mu, sigma) TERNARY(normal_upper_quantile, x, mu, sigma)
#define ELEMENTWISE_COST 12
#include "numlet/base/elementwise/define.h"
