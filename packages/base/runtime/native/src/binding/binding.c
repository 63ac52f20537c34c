// For madvise.
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif

#include "numlet/base/native/binding.h"

#include <stdio.h>

#include "numlet/base/native/settings.h"
#include "huge_pages.h"
#ifdef _WIN32
#include "windows_host.h"
#endif

#define MAX_SAFE_INTEGER INT64_C(9007199254740991)

// As in base/strided: where elements repeat, the array puts no bound on the work.
#define MAX_REPEATS 4294967296.0

static void fail(numlet_call_t *call, napi_status (*raise)(napi_env, const char *, const char *), const char *problem) {
  if (!call->ok) return;
  char message[200];
  snprintf(message, sizeof message, "%s: argument %d %s", call->routine, (int)call->next, problem);
  raise(call->env, NULL, message);
  call->ok = false;
}

void numlet_call_refuse(numlet_call_t *call, const char *problem) { fail(call, napi_throw_range_error, problem); }

void numlet_call_begin(numlet_call_t *call, napi_env env, napi_callback_info info, const char *routine) {
  call->env = env;
  call->routine = routine;
  call->next = 0;
  call->count = NUMLET_MAX_ARGUMENTS;
  call->ok = napi_get_cb_info(env, info, &call->count, call->values, NULL, NULL) == napi_ok;
}

// NULL after a failure or beyond the last argument. Node-API reports a NULL value as an invalid argument.
static napi_value next_value(numlet_call_t *call) {
  const size_t index = call->next++;
  return call->ok && index < call->count && index < NUMLET_MAX_ARGUMENTS ? call->values[index] : NULL;
}

double numlet_arg_double(numlet_call_t *call) {
  double value;
  if (napi_get_value_double(call->env, next_value(call), &value) == napi_ok) return value;
  fail(call, napi_throw_type_error, "must be a number");
  return 0;
}

int64_t numlet_arg_integer(numlet_call_t *call, const int64_t min, const int64_t max) {
  const double value = numlet_arg_double(call);
  if (value >= (double)min && value <= (double)max && value == (double)(int64_t)value) return (int64_t)value;
  numlet_call_refuse(call, "must be an integer within its range");
  return 0;
}

int64_t numlet_arg_count(numlet_call_t *call) { return numlet_arg_integer(call, 0, MAX_SAFE_INTEGER); }

// Between single elements a stride is never used, so it may be any integer.
static int64_t read_stride(numlet_call_t *call, const int64_t N) {
  if (N > 1) return numlet_arg_integer(call, -MAX_SAFE_INTEGER, MAX_SAFE_INTEGER);
  numlet_arg_double(call);
  return 1;
}

static const size_t SIZES[] = {[NUMLET_FLOAT64] = 8, [NUMLET_FLOAT32] = 4,    [NUMLET_COMPLEX128] = 16,
                               [NUMLET_BYTES] = 1,   [NUMLET_INTEGERS16] = 2, [NUMLET_INTEGERS32] = 4};

// The length, which Node gives as 0 for an array that is detached or lies outside its resized buffer.
static size_t read_array(numlet_call_t *call, const numlet_element_t element, void **data) {
  // Node-API leaves this alone for a kind of array that it has no name for, such as a Float16Array.
  napi_typedarray_type type = napi_bigint64_array;
  size_t length = 0;
  if (napi_get_typedarray_info(call->env, next_value(call), &type, &length, data, NULL, NULL) == napi_ok) {
    if (type == napi_float64_array && element == NUMLET_FLOAT64) return length;
    if (type == napi_float64_array && element == NUMLET_COMPLEX128) return length / 2;
    if (type == napi_float32_array && element == NUMLET_FLOAT32) return length;
    const bool bytes = type == napi_int8_array || type == napi_uint8_array || type == napi_uint8_clamped_array;
    if (bytes && element == NUMLET_BYTES) return length;
    if ((type == napi_int16_array || type == napi_uint16_array) && element == NUMLET_INTEGERS16) return length;
    if ((type == napi_int32_array || type == napi_uint32_array) && element == NUMLET_INTEGERS32) return length;
  }
  fail(call, napi_throw_type_error, "must be a typed array of the routine's type");
  return 0;
}

static double magnitude(const double x) { return x < 0 ? -x : x; }

// Reads the offset and checks the extent of the array that is the given argument.
// In doubles nothing overflows, and any extent that fits an array is exact.
static void place(numlet_call_t *call, const size_t argument, numlet_matrix_t *m, const size_t size,
                  const size_t length, const int64_t M, const int64_t N) {
  const double offset = (double)numlet_arg_integer(call, -MAX_SAFE_INTEGER, MAX_SAFE_INTEGER);
  if (!call->ok || M <= 0 || N <= 0) return;
  const double down = (double)(M - 1) * (double)m->stride1, across = (double)(N - 1) * (double)m->stride2;
  const double low = offset + (down < 0 ? down : 0) + (across < 0 ? across : 0);
  const double high = offset + (down > 0 ? down : 0) + (across > 0 ? across : 0);
  const double visits = (double)M * (double)N;
  if (low < 0 || high >= (double)length) {
    numlet_call_refuse(call, "completes a vector or matrix that does not fit its array");
  } else if (visits > (double)length && visits > MAX_REPEATS) {
    numlet_call_refuse(call, "completes a vector or matrix that repeats its elements too often");
  } else {
    const uintptr_t base = (uintptr_t)m->data;
    m->span = (numlet_span_t){base + (size_t)low * size, base + ((size_t)high + 1) * size};
    m->data = (char *)m->data + (size_t)offset * size;
    // A sparse operand would have memory committed that the call never reaches.
    if (2 * visits > high - low) advise_huge_pages(call->env, call->values[argument], m->span);
    const bool rows_apart = (M == 1 || magnitude((double)m->stride1) > magnitude(across)) && m->stride2 != 0;
    const bool columns_apart = (N == 1 || magnitude((double)m->stride2) > magnitude(down)) && m->stride1 != 0;
    m->distinct = rows_apart || columns_apart;
  }
}

numlet_matrix_t numlet_arg_matrix(numlet_call_t *call, const numlet_element_t element, const int64_t M,
                                  const int64_t N) {
  numlet_matrix_t m = {0};
  const size_t argument = call->next;
  const size_t length = read_array(call, element, &m.data);
  m.stride1 = read_stride(call, M);
  m.stride2 = read_stride(call, N);
  place(call, argument, &m, SIZES[element], length, M, N);
  return m;
}

numlet_vector_t numlet_arg_vector(numlet_call_t *call, const numlet_element_t element, const int64_t N) {
  numlet_matrix_t m = {0};
  const size_t argument = call->next;
  const size_t length = read_array(call, element, &m.data);
  m.stride2 = read_stride(call, N);
  place(call, argument, &m, SIZES[element], length, 1, N);
  return (numlet_vector_t){m.data, m.stride2, m.span};
}

napi_value numlet_return_double(const numlet_call_t *call, const double value) {
  napi_value result = NULL;
  if (call->ok) napi_create_double(call->env, value, &result);
  return result;
}

napi_value numlet_return_bool(const numlet_call_t *call, const bool value) {
  napi_value result = NULL;
  if (call->ok) napi_get_boolean(call->env, value, &result);
  return result;
}

static atomic_int widest;

void numlet_declare_isa(const numlet_isa_t isa) { atomic_store(&widest, (int)isa); }

// attach(runtime, avx2): follows the threads and the instruction set of the process. A runtime of another make is not
// used; the kernels then keep to one thread, and use AVX2 if `avx2` allows it. Returns the declared ISA.
static napi_value attach(napi_env env, napi_callback_info info) {
  static const napi_type_tag tag = NUMLET_POOL_TAG;
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "attach");
  const napi_value carrier = next_value(&call);
  napi_valuetype type;
  if (napi_typeof(env, carrier, &type) != napi_ok || type != napi_object)
    fail(&call, napi_throw_type_error, "must be the pool");
  const bool avx2 = numlet_arg_integer(&call, 0, 1);
  if (!call.ok) return NULL;
  bool tagged = false;
  void *settings = NULL;
  napi_check_object_type_tag(env, carrier, &tag, &tagged);
  if (tagged && napi_unwrap(env, carrier, &settings) == napi_ok) {
    numlet_follow(settings);
  } else {
    numlet_allow_avx2(avx2);
  }
  return numlet_return_double(&call, atomic_load(&widest));
}

static bool define(napi_env env, napi_value exports, const numlet_export_t item) {
  const napi_property_descriptor property = {
      .utf8name = item.name, .method = item.function, .attributes = napi_enumerable};
  return napi_define_properties(env, exports, 1, &property) == napi_ok;
}

napi_value numlet_export(napi_env env, napi_value exports, const numlet_export_t *list, const size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (!define(env, exports, list[i])) return NULL;
  }
  return define(env, exports, (numlet_export_t){"attach", attach}) ? exports : NULL;
}
