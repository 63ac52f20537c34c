#include "numlet/base/native/binding.h"

// The draws of one pass, which stay in the first cache, and room for the rest of a last vector.
enum { BLOCK = 512, PADDING = 4 };

static const double SQRT2 = 1.4142135623730951, LN2 = 0.6931471805599453;
static const double ATANH[] = {1, 1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17, 1.0 / 19};

// The numerators and denominators of algorithm AS 241 (Wichura, 1988), from power 0 upward.
static const double CENTRE[2][8] = {{3.3871328727963665, 133.14166789178438, 1971.5909503065513, 13731.69376550946,
                                     45921.95393154987, 67265.7709270087, 33430.57558358813, 2509.0809287301227},
                                    {1, 42.31333070160091, 687.1870074920579, 5394.196021424751, 21213.794301586597,
                                     39307.89580009271, 28729.085735721943, 5226.495278852854}};
static const double NEAR_TAIL[2][8] = {
    {1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045, 1.2704582524523684,
     0.2417807251774506, 0.022723844989269184, 0.0007745450142783414},
    {1, 2.053191626637759, 1.6763848301838038, 0.6897673349851, 0.14810397642748008, 0.015198666563616457,
     0.0005475938084995345, 1.0507500716444169e-9}};
static const double FAR_TAIL[2][8] = {
    {6.657904643501103, 5.463784911164114, 1.7848265399172913, 0.29656057182850487, 0.026532189526576124,
     0.0012426609473880784, 2.7115555687434876e-5, 2.0103343992922881e-7},
    {1, 0.599832206555888, 0.1369298809227358, 0.014875361290850615, 0.0007868691311456133, 1.8463183175100548e-5,
     1.421511758316446e-7, 2.0442631033899397e-15}};

// Takes `count` steps of xoshiro128**, and keeps the word of each that its output is made from.
static void advance(uint32_t state[4], const int count, uint32_t *raw) {
  uint32_t a = state[0], b = state[1], c = state[2], d = state[3];
#pragma GCC unroll 4
  for (int i = 0; i < count; i++) {
    const uint32_t shifted = b << 9;
    raw[i] = b;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = d << 11 | d >> 21;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}

#define NUMLET_KERNEL "numlet/base/random_fill/kernel.h"
#include "numlet/base/native/each_backend.h"

typedef void (*draw_t)(uint32_t state[4], int n, double a, double b, double *out);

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
  for (int64_t done = 0; done < N; done += BLOCK) {
    double *const to = (double *)out.data + done;
    if (N - done >= BLOCK) {
      draw(state, BLOCK, a, b, to);
    } else {
      double rest[BLOCK + PADDING];
      draw(state, (int)(N - done), a, b, rest);
      memcpy(to, rest, (size_t)(N - done) * sizeof *rest);
    }
  }
  memcpy(bytes.data, state, sizeof state);
  return NULL;
}

static napi_value uniform(napi_env env, napi_callback_info info) {
  return fill(env, info, "uniform", NUMLET_PICK(uniform));
}

static napi_value normal(napi_env env, napi_callback_info info) {
  return fill(env, info, "normal", NUMLET_PICK(normal));
}

NUMLET_ADDON({"uniform", uniform}, {"normal", normal})
