#include "numlet/stats/strided/dmean.h"

#include "numlet/base/native/binding.h"

static napi_value ndarray(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "dmean");
  const int64_t N = numlet_arg_count(&call);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  if (!call.ok) return NULL;
  return numlet_return_double(&call, numlet_strided_dmean_ndarray(N, x.data, x.stride, 0));
}

NUMLET_ADDON({"ndarray", ndarray})
