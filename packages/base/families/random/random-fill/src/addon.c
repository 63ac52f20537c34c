#include <string.h>

#include "numlet/base/native/binding.h"
#include "numlet/base/random_fill.h"

typedef void (*draw_t)(uint32_t state[4], int64_t N, double a, double b, double *out);

// The arguments are N, two parameters, the 16 bytes of the state as a vector, and the output as another.
static napi_value fill(napi_env env, napi_callback_info info, const char *routine, const draw_t draw) {
  numlet_call_t call;
  uint32_t state[4];
  numlet_call_begin(&call, env, info, routine);
  const int64_t N = numlet_arg_count(&call);
  const double a = numlet_arg_double(&call);
  const double b = numlet_arg_double(&call);
  const numlet_vector_t bytes = numlet_arg_vector(&call, NUMLET_BYTES, sizeof state);
  const numlet_vector_t out = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  if (call.ok && (bytes.stride != 1 || (N > 1 && out.stride != 1))) numlet_call_refuse(&call, "needs strides of 1");
  if (!call.ok) return NULL;
  memcpy(state, bytes.data, sizeof state);
  draw(state, N, a, b, out.data);
  memcpy(bytes.data, state, sizeof state);
  return NULL;
}

static napi_value uniform(napi_env env, napi_callback_info info) {
  return fill(env, info, "uniform", numlet_fill_uniform);
}

static napi_value normal(napi_env env, napi_callback_info info) {
  return fill(env, info, "normal", numlet_fill_normal);
}

static void fill_exponential(uint32_t state[4], int64_t N, double lambda, double unused, double *out) {
  (void)unused;
  numlet_fill_exponential(state, N, lambda, out);
}

static napi_value exponential(napi_env env, napi_callback_info info) {
  return fill(env, info, "exponential", fill_exponential);
}

// The C library has a function named gamma.
static napi_value gamma_draws(napi_env env, napi_callback_info info) {
  return fill(env, info, "gamma", numlet_fill_gamma);
}

static napi_value resample(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  uint32_t state[4];
  numlet_call_begin(&call, env, info, "resample");
  const int64_t N = numlet_arg_integer(&call, 0, UINT32_MAX);
  const numlet_vector_t bytes = numlet_arg_vector(&call, NUMLET_BYTES, sizeof state);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  const numlet_vector_t out = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  if (call.ok && (bytes.stride != 1 || (N > 1 && (x.stride != 1 || out.stride != 1))))
    numlet_call_refuse(&call, "needs strides of 1");
  if (!call.ok) return NULL;
  memcpy(state, bytes.data, sizeof state);
  numlet_fill_resample(state, N, x.data, out.data);
  memcpy(bytes.data, state, sizeof state);
  return NULL;
}

NUMLET_ADDON({"uniform", uniform}, {"normal", normal}, {"exponential", exponential}, {"gamma", gamma_draws},
             {"resample", resample})
