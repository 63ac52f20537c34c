#include "numlet/base/linalg.h"
#include "numlet/base/native/binding.h"

static int64_t size_of(numlet_call_t *call) { return numlet_arg_integer(call, 0, INT64_C(1) << 32); }

static numlet_matrix_t strided(numlet_call_t *call, const int64_t M, const int64_t N) {
  return numlet_arg_matrix(call, NUMLET_FLOAT64, M, N);
}

static numlet_matrix_t columns(numlet_call_t *call, const int64_t M, const int64_t N) {
  const numlet_matrix_t m = strided(call, M, N);
  if (M > 1 && m.stride1 != 1) numlet_call_refuse(call, "completes a matrix whose columns are not contiguous");
  return m;
}

static numlet_vector_t vector(numlet_call_t *call, const int64_t N) {
  return numlet_arg_vector(call, NUMLET_FLOAT64, N);
}

static double *contiguous(numlet_call_t *call, const int64_t N) {
  const numlet_vector_t v = vector(call, N);
  if (N > 1 && v.stride != 1) numlet_call_refuse(call, "completes a vector that is not contiguous");
  return v.data;
}

static napi_value product(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "product");
  const int64_t M = size_of(&call), N = size_of(&call), K = size_of(&call);
  const double alpha = numlet_arg_double(&call);
  const numlet_matrix_t a = strided(&call, M, K), b = strided(&call, K, N);
  const double beta = numlet_arg_double(&call);
  const numlet_matrix_t c = strided(&call, M, N);
  if (call.ok) {
    numlet_linalg_product(M, N, K, alpha, a.data, a.stride1, a.stride2, b.data, b.stride1, b.stride2, beta, c.data,
                          c.stride1, c.stride2);
  }
  return NULL;
}

static napi_value eliminate(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "eliminate");
  const int64_t M = size_of(&call), N = numlet_arg_integer(&call, 0, M);
  const numlet_matrix_t a = columns(&call, M, N);
  double *pivots = contiguous(&call, N);
  if (call.ok) numlet_linalg_eliminate(M, N, a.data, a.stride2, pivots);
  return NULL;
}

static napi_value exchange(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "exchange");
  const int64_t M = size_of(&call), N = size_of(&call), count = numlet_arg_integer(&call, 0, M);
  const numlet_matrix_t a = columns(&call, M, N);
  const double *pivots = contiguous(&call, count);
  if (call.ok && count > 0) numlet_linalg_exchange(M, N, count, a.data, a.stride2, pivots);
  return NULL;
}

static napi_value substitute(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "substitute");
  const int64_t M = numlet_arg_integer(&call, 0, NUMLET_LINALG_TRIANGLE), N = size_of(&call);
  const int unit = (int)numlet_arg_integer(&call, 0, 1);
  const numlet_matrix_t l = strided(&call, M, M), b = strided(&call, M, N);
  if (call.ok && M > 0)
    numlet_linalg_substitute(M, N, unit, l.data, l.stride1, l.stride2, b.data, b.stride1, b.stride2);
  return NULL;
}

static napi_value reflect(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "reflect");
  const int64_t M = size_of(&call), N = size_of(&call), count = numlet_arg_integer(&call, 0, M < N ? M : N);
  const numlet_matrix_t a = columns(&call, M, N);
  double *taus = contiguous(&call, count);
  if (call.ok) numlet_linalg_reflect(M, N, count, a.data, a.stride2, taus);
  return NULL;
}

static napi_value symmetric(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "symmetric");
  const int64_t N = size_of(&call);
  const numlet_matrix_t a = columns(&call, N, N), vectors = columns(&call, N, 4);
  if (call.ok && N > 0) numlet_linalg_symmetric(N, a.data, a.stride2, vectors.data, vectors.stride2);
  return NULL;
}

static napi_value bidiagonal(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "bidiagonal");
  const int64_t M = size_of(&call), N = size_of(&call);
  const double tau = numlet_arg_double(&call);
  const numlet_matrix_t a = columns(&call, M, N), vectors = columns(&call, M, 3);
  const double *v = contiguous(&call, N);
  if (call.ok && M > 0) numlet_linalg_bidiagonal(M, N, tau, a.data, a.stride2, vectors.data, vectors.stride2, v);
  return NULL;
}

static napi_value rotate(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "rotate");
  const int64_t M = size_of(&call), N = size_of(&call), length = size_of(&call);
  const numlet_matrix_t a = columns(&call, M, N);
  const double *sweeps = contiguous(&call, length);
  const bool idle = M == 0 || N == 0 || length == 0;
  return numlet_return_bool(&call, call.ok && (idle || numlet_linalg_rotate(M, N, length, a.data, a.stride2, sweeps)));
}

static napi_value residual(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "residual");
  const int64_t M = size_of(&call);
  if (M % 4 != 0) numlet_call_refuse(&call, "must be a multiple of 4");
  const int64_t N = size_of(&call);
  const numlet_matrix_t a = columns(&call, M, N), x = columns(&call, N, 2);
  const numlet_matrix_t r = columns(&call, M, 2), g = columns(&call, N, 2);
  if (call.ok) numlet_linalg_residual(M, N, a.data, a.stride2, x.data, x.stride2, r.data, r.stride2, g.data, g.stride2);
  return NULL;
}

static napi_value copy(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "copy");
  const int64_t M = size_of(&call), N = size_of(&call);
  const numlet_matrix_t x = strided(&call, M, N), y = columns(&call, M, N);
  const numlet_vector_t down = vector(&call, M), across = vector(&call, N);
  if (call.ok && M > 0 && N > 0) {
    numlet_linalg_copy(M, N, x.data, x.stride1, x.stride2, y.data, y.stride2, down.data, down.stride, across.data,
                       across.stride);
  }
  return NULL;
}

static napi_value magnitudes(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "magnitudes");
  const int64_t M = size_of(&call), N = size_of(&call);
  const numlet_matrix_t x = strided(&call, M, N);
  const numlet_vector_t weights = vector(&call, N);
  double *sums = contiguous(&call, M);
  if (call.ok && M > 0)
    numlet_linalg_magnitudes(M, N, x.data, x.stride1, x.stride2, weights.data, weights.stride, sums);
  return NULL;
}

static napi_value powers(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "powers");
  const int power = (int)numlet_arg_integer(&call, 0, 2);
  const bool single = numlet_arg_integer(&call, 0, 1);
  const int64_t M = numlet_arg_count(&call), N = numlet_arg_count(&call);
  const numlet_matrix_t x = numlet_arg_matrix(&call, single ? NUMLET_FLOAT32 : NUMLET_FLOAT64, M, N);
  double *out = contiguous(&call, M);
  const bool done =
      call.ok && M > 0 && N > 0 && numlet_linalg_powers(power, single, M, N, x.data, x.stride1, x.stride2, out);
  return numlet_return_bool(&call, done);
}

static napi_value roots(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "roots");
  const int64_t N = size_of(&call), squared = numlet_arg_integer(&call, 0, 1);
  const numlet_matrix_t equation = columns(&call, N, 4);
  if (call.ok && N > 0) numlet_linalg_roots(N, squared, equation.data, equation.stride2);
  return NULL;
}

static napi_value directions(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "directions");
  const int64_t M = size_of(&call), N = size_of(&call), squared = numlet_arg_integer(&call, 0, 1);
  const int64_t unit = numlet_arg_integer(&call, -1, M - 1);
  const numlet_matrix_t terms = columns(&call, M, 2), found = columns(&call, N, 2), out = columns(&call, M, N);
  if (call.ok && M > 0 && N > 0) {
    numlet_linalg_directions(M, N, squared, unit, terms.data, terms.stride2, found.data, found.stride2, out.data,
                             out.stride2);
  }
  return NULL;
}

NUMLET_ADDON({"product", product}, {"eliminate", eliminate}, {"exchange", exchange}, {"substitute", substitute},
             {"reflect", reflect}, {"symmetric", symmetric}, {"bidiagonal", bidiagonal}, {"rotate", rotate},
             {"residual", residual}, {"copy", copy}, {"magnitudes", magnitudes}, {"powers", powers}, {"roots", roots},
             {"directions", directions})
