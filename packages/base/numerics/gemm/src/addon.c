#define NUMLET_WITH_AVX512
#include "numlet/base/gemm.h"
#include "numlet/base/native/binding.h"

static napi_value product(napi_env env, napi_callback_info info, const numlet_element_t element) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "product");
  const int64_t M = numlet_arg_count(&call), N = numlet_arg_count(&call), K = numlet_arg_count(&call);
  const double alpha = numlet_arg_double(&call);
  const numlet_matrix_t a = numlet_arg_matrix(&call, element, M, K), b = numlet_arg_matrix(&call, element, K, N);
  const double beta = numlet_arg_double(&call);
  const numlet_matrix_t c = numlet_arg_matrix(&call, element, M, N);
  // The spans may overlap, as those of two blocks of one matrix do.
  const bool accepted = call.ok && c.distinct;
  if (accepted && element == NUMLET_FLOAT64) {
    numlet_matrix_dproduct(M, N, K, alpha, a.data, a.stride1, a.stride2, b.data, b.stride1, b.stride2, beta, c.data,
                           c.stride1, c.stride2);
  } else if (accepted) {
    numlet_matrix_sproduct(M, N, K, alpha, a.data, a.stride1, a.stride2, b.data, b.stride1, b.stride2, beta, c.data,
                           c.stride1, c.stride2);
  }
  return numlet_return_bool(&call, accepted);
}

static napi_value float64(napi_env env, napi_callback_info info) { return product(env, info, NUMLET_FLOAT64); }

static napi_value float32(napi_env env, napi_callback_info info) { return product(env, info, NUMLET_FLOAT32); }

static double *contiguous(numlet_call_t *call, const int64_t N) {
  const numlet_vector_t v = numlet_arg_vector(call, NUMLET_FLOAT64, N);
  if (N > 1 && v.stride != 1) numlet_call_refuse(call, "completes a vector that is not contiguous");
  return v.data;
}

static napi_value mixed(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "mixed");
  const int64_t M = numlet_arg_count(&call), K = numlet_arg_count(&call);
  const numlet_matrix_t a = numlet_arg_matrix(&call, NUMLET_FLOAT32, M, K);
  const double *x = contiguous(&call, K);
  double *y = contiguous(&call, M);
  const bool done = call.ok && K > 0 && numlet_matrix_dsproduct(M, K, a.data, a.stride1, a.stride2, x, y);
  return numlet_return_bool(&call, done);
}

NUMLET_ADDON({"float64", float64}, {"float32", float32}, {"mixed", mixed})
