// Defines the addon of the routine named VANDER_NAME, whose kernel VANDER_NDARRAY takes arrays of VANDER_ELEMENT.
#include "numlet/base/native/binding.h"

static napi_value ndarray(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, VANDER_NAME);
  const double mode = numlet_arg_double(&call);
  const int64_t M = numlet_arg_count(&call);
  const int64_t N = numlet_arg_count(&call);
  const numlet_vector_t x = numlet_arg_vector(&call, VANDER_ELEMENT, M);
  const numlet_matrix_t out = numlet_arg_matrix(&call, VANDER_ELEMENT, M, N);
  // With overlap the order of the writes shows, so the one loop in JavaScript serves every back end.
  const bool accepted = call.ok && out.distinct && !numlet_overlap(x.span, out.span);
  if (accepted) VANDER_NDARRAY(mode, M, N, x.data, x.stride, 0, out.data, out.stride1, out.stride2, 0);
  return numlet_return_bool(&call, accepted);
}

NUMLET_ADDON({"ndarray", ndarray})
