#include "numlet/stats/strided/dcovarmtk.h"

#include "numlet/base/native/binding.h"

static napi_value ndarray(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "dcovarmtk");
  const int64_t N = numlet_arg_count(&call);
  const double correction = numlet_arg_double(&call);
  const double meanX = numlet_arg_double(&call);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  const double meanY = numlet_arg_double(&call);
  const numlet_vector_t y = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  if (!call.ok) return NULL;
  return numlet_return_double(
      &call, numlet_strided_dcovarmtk_ndarray(N, correction, meanX, x.data, x.stride, 0, meanY, y.data, y.stride, 0));
}

NUMLET_ADDON({"ndarray", ndarray})
