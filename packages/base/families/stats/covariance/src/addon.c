#include "numlet/base/covariance.h"
#include "numlet/base/native/binding.h"

// The elements of a vector whose stride must be 1.
static double *arg_dense(numlet_call_t *call, const int64_t N) {
  const numlet_vector_t vector = numlet_arg_vector(call, NUMLET_FLOAT64, N);
  if (vector.stride != 1) numlet_call_refuse(call, "completes a vector whose stride is not 1");
  return vector.data;
}

static napi_value sum_deviations(napi_env env, napi_callback_info info, const bool multiplies) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, multiplies ? "products" : "sums");
  const int64_t N = numlet_arg_count(&call);
  // No size that is made of these can overflow.
  const int64_t P = numlet_arg_integer(&call, 0, INT32_MAX);
  const int64_t rows = numlet_arg_integer(&call, 1, 1 << 16);
  const numlet_matrix_t x = numlet_arg_matrix(&call, NUMLET_FLOAT64, N, P);
  double *columns = arg_dense(&call, 3 * P);
  double *products = multiplies ? arg_dense(&call, P * P) : NULL;
  return numlet_return_bool(
      &call, call.ok && numlet_matrix_dsum_deviations(N, P, rows, x.data, x.stride1, x.stride2, columns, products));
}

static napi_value sums(napi_env env, napi_callback_info info) { return sum_deviations(env, info, false); }

static napi_value products(napi_env env, napi_callback_info info) { return sum_deviations(env, info, true); }

NUMLET_ADDON({"sums", sums}, {"products", products})
