// Binds element-wise kernels. For a function with an addon of its own:
//   ELEMENTWISE_ADDON("add", 2, numlet_matrix_dadd, numlet_matrix_sadd)
// For a family, ELEMENTWISE_BIND(sin, 1) for each function, and then:
//   NUMLET_ADDON(ELEMENTWISE_EXPORTS(sin), ELEMENTWISE_EXPORTS(cos))
#ifndef NUMLET_BASE_ELEMENTWISE_BINDING_H
#define NUMLET_BASE_ELEMENTWISE_BINDING_H

#include "numlet/base/elementwise/block.h"
#include "numlet/base/elementwise/handle.h"
#include "numlet/base/elementwise/parameters.h"
#include "numlet/base/native/binding.h"

typedef struct {
  numlet_call_t call;
  int64_t M, N;
  numlet_matrix_t out, in[NUMLET_MAX_INPUTS];
} elementwise_call_t;

// Reads a call, and says whether to make it: not if an element could be written before it is read, or written twice.
static inline bool elementwise_accepts(elementwise_call_t *c, napi_env env, napi_callback_info info,
                                       const char *routine, const int arity, const numlet_element_t element) {
  numlet_call_begin(&c->call, env, info, routine);
  c->M = numlet_arg_count(&c->call);
  c->N = numlet_arg_count(&c->call);
  for (int k = 0; k < arity; k++) c->in[k] = numlet_arg_matrix(&c->call, element, c->M, c->N);
  const numlet_matrix_t out = c->out = numlet_arg_matrix(&c->call, element, c->M, c->N);
  bool accepted = c->call.ok && out.distinct;
  for (const numlet_matrix_t *x = c->in; x < c->in + arity; x++) {
    const bool in_place = x->data == out.data && x->stride1 == out.stride1 && x->stride2 == out.stride2;
    accepted &= in_place || !numlet_overlap(x->span, out.span);
  }
  return accepted;
}

#define ELEMENTWISE_AT_X c.in[0]
#define ELEMENTWISE_AT_Y c.in[1]
#define ELEMENTWISE_AT_Z c.in[2]
#define ELEMENTWISE_READ(X) ELEMENTWISE_AT_##X.data, ELEMENTWISE_AT_##X.stride1, ELEMENTWISE_AT_##X.stride2

#define ELEMENTWISE_CALLBACK(callback, routine, arity, element, kernel)                                      \
  static napi_value callback(napi_env env, napi_callback_info info) {                                        \
    elementwise_call_t c;                                                                                    \
    const bool accepted = elementwise_accepts(&c, env, info, routine, arity, element);                       \
    if (accepted)                                                                                            \
      kernel(c.M, c.N, ELEMENTWISE_EACH(arity, ELEMENTWISE_READ), c.out.data, c.out.stride1, c.out.stride2); \
    return numlet_return_bool(&c.call, accepted);                                                            \
  }                                                                                                          \
  static void callback##_block(const numlet_block_t *block) {                                                \
    const numlet_block_t c = *block;                                                                         \
    kernel(c.M, c.N, ELEMENTWISE_EACH(arity, ELEMENTWISE_READ), c.out.data, c.out.stride1, c.out.stride2);   \
  }                                                                                                          \
  ELEMENTWISE_HANDLE(callback, arity, element, callback##_block)

#define ELEMENTWISE_ADDON(routine, arity, kernel64, kernel32)             \
  ELEMENTWISE_CALLBACK(float64, routine, arity, NUMLET_FLOAT64, kernel64) \
  ELEMENTWISE_CALLBACK(float32, routine, arity, NUMLET_FLOAT32, kernel32) \
  NUMLET_ADDON(ELEMENTWISE_EXPORT(float64), ELEMENTWISE_EXPORT(float32))

#define ELEMENTWISE_BIND(name, arity)                                                       \
  ELEMENTWISE_CALLBACK(name##_float64, #name, arity, NUMLET_FLOAT64, numlet_matrix_d##name) \
  ELEMENTWISE_CALLBACK(name##_float32, #name, arity, NUMLET_FLOAT32, numlet_matrix_s##name)

// clang-format off
#define ELEMENTWISE_EXPORT(callback) {#callback, callback}, {#callback "_handle", callback##_handle}
#define ELEMENTWISE_EXPORTS(name) ELEMENTWISE_EXPORT(name##_float64), ELEMENTWISE_EXPORT(name##_float32)
// clang-format on

#endif
