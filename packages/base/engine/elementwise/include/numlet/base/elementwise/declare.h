// Declares the functions that define.h defines for a name, for the header of a family's core.
#ifndef NUMLET_BASE_ELEMENTWISE_DECLARE_H
#define NUMLET_BASE_ELEMENTWISE_DECLARE_H

#include "numlet/base/native.h"

#define ELEMENTWISE_REPEAT_1(...) __VA_ARGS__
#define ELEMENTWISE_REPEAT_2(...) __VA_ARGS__, __VA_ARGS__
#define ELEMENTWISE_REPEAT_3(...) __VA_ARGS__, __VA_ARGS__, __VA_ARGS__

#define ELEMENTWISE_DECLARE_TYPED(name, arity, T)                                                                      \
  void numlet_matrix_##name(int64_t, int64_t, ELEMENTWISE_REPEAT_##arity(const T *, int64_t, int64_t), T *, int64_t,   \
                            int64_t);                                                                                  \
  void numlet_strided_##name(int64_t, ELEMENTWISE_REPEAT_##arity(const T *, int64_t), T *, int64_t);                   \
  void numlet_strided_##name##_ndarray(int64_t, ELEMENTWISE_REPEAT_##arity(const T *, int64_t, int64_t), T *, int64_t, \
                                       int64_t)

#define ELEMENTWISE_DECLARE(name, arity)             \
  ELEMENTWISE_DECLARE_TYPED(d##name, arity, double); \
  ELEMENTWISE_DECLARE_TYPED(s##name, arity, float)

#endif
