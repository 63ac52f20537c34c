#include "numlet/base/native/binding.h"
#include "numlet/blas/ext/zero_to.h"

static napi_value count(napi_env env, napi_callback_info info, const numlet_element_t element) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "zeroTo");
  const int64_t M = numlet_arg_count(&call);
  const int64_t N = numlet_arg_count(&call);
  const int64_t start = numlet_arg_integer(&call, 0, INT64_C(1) << 32);
  const numlet_matrix_t x = numlet_arg_matrix(&call, element, M, N);
  const bool accepted = call.ok && x.distinct;
  if (accepted && element == NUMLET_FLOAT64) {
    numlet_matrix_dzero_to(M, N, start, x.data, x.stride1, x.stride2);
  } else if (accepted) {
    numlet_matrix_szero_to(M, N, start, x.data, x.stride1, x.stride2);
  }
  return numlet_return_bool(&call, accepted);
}

static napi_value float64(napi_env env, napi_callback_info info) { return count(env, info, NUMLET_FLOAT64); }

static napi_value float32(napi_env env, napi_callback_info info) { return count(env, info, NUMLET_FLOAT32); }

NUMLET_ADDON({"float64", float64}, {"float32", float32})
