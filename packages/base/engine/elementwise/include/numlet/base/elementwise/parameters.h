// The parameter lists of an element-wise function's C API, for any arity.
#ifndef NUMLET_BASE_ELEMENTWISE_PARAMETERS_H
#define NUMLET_BASE_ELEMENTWISE_PARAMETERS_H

#include "numlet/base/traverse/vreal.h"

// `each(X)` for each of the first `arity` of the inputs X, Y and Z, with commas between.
#define ELEMENTWISE_EACH(arity, each) NUMLET_JOIN(ELEMENTWISE_EACH_, arity)(each)
#define ELEMENTWISE_EACH_1(each) each(X)
#define ELEMENTWISE_EACH_2(each) each(X), each(Y)
#define ELEMENTWISE_EACH_3(each) each(X), each(Y), each(Z)

#define ELEMENTWISE_MATRIX_PARAMETERS(X) const NUMLET_REAL *X, int64_t stride##X##1, int64_t stride##X##2
#define ELEMENTWISE_NDARRAY_PARAMETERS(X) const NUMLET_REAL *X, int64_t stride##X, int64_t offset##X
#define ELEMENTWISE_STRIDED_PARAMETERS(X) const NUMLET_REAL *X, int64_t stride##X

#define ELEMENTWISE_OPERAND(X) \
  { (void *)X, stride##X##1, stride##X##2, sizeof *X }
#define ELEMENTWISE_MATRIX_ARGUMENTS(X) X + offset##X + skipped *stride##X, 0, stride##X
#define ELEMENTWISE_NDARRAY_ARGUMENTS(X) X, stride##X, numlet_start(N, stride##X)

// A row of this length repays aligning its stores.
#define ELEMENTWISE_LONG 256

// As TILE in lib/in-wasm.ts.
#define ELEMENTWISE_TILE 2048

#endif
