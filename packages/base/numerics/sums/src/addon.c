// The float32 kernels of the generic routines.
#include "numlet/base/native/binding.h"

#define SUMS_TYPE float
#include "numlet/base/sums/products.h"
#include "numlet/base/sums/sum.h"

static napi_value sum(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "sum");
  const int64_t N = numlet_arg_count(&call);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_FLOAT32, N);
  return numlet_return_double(&call, call.ok && N > 0 ? sum_over(N, x.data, x.stride, 1) : 0);
}

static napi_value products(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "products");
  const int64_t N = numlet_arg_count(&call);
  const double meanX = numlet_arg_double(&call);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_FLOAT32, N);
  const double meanY = numlet_arg_double(&call);
  const numlet_vector_t y = numlet_arg_vector(&call, NUMLET_FLOAT32, N);
  const double divisor = numlet_arg_double(&call);
  if (!call.ok || N == 0) return numlet_return_double(&call, 0);
  return numlet_return_double(&call, products_over(N, meanX, x.data, x.stride, meanY, y.data, y.stride, divisor));
}

NUMLET_ADDON({"sum", sum}, {"products", products})
