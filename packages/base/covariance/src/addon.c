#include "numlet/base/covariance.h"
#include "numlet/base/native/binding.h"

// The elements of a vector whose stride must be 1.
static double *arg_dense(numlet_call_t *call, const int64_t N) {
  const numlet_vector_t vector = numlet_arg_vector(call, NUMLET_FLOAT64, N);
  if (vector.stride != 1) numlet_call_refuse(call, "completes a vector whose stride is not 1");
  return vector.data;
}

static napi_value centre(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "centre");
  // Their product cannot overflow.
  const int64_t N = numlet_arg_integer(&call, 0, INT32_MAX);
  const int64_t P = numlet_arg_integer(&call, 0, INT32_MAX);
  const numlet_matrix_t x = numlet_arg_matrix(&call, NUMLET_FLOAT64, N, P);
  double *z = arg_dense(&call, N * P);
  double *columns = arg_dense(&call, 3 * P);
  if (call.ok) numlet_matrix_dcentre(N, P, x.data, x.stride1, x.stride2, z, columns);
  return NULL;
}

NUMLET_ADDON({"centre", centre})
