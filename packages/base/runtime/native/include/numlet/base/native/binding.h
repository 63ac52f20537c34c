// Reads a Node-API call's arguments in order, and checks them, so that no call can lead a kernel outside an array.
// After the first bad argument an exception is pending, `ok` is false, and the remaining reads do nothing.
// No JavaScript runs during the reads, so an array cannot shrink between its check and its use.
#ifndef NUMLET_BASE_NATIVE_BINDING_H
#define NUMLET_BASE_NATIVE_BINDING_H

#include <node_api.h>

#include "numlet/base/native.h"

#define NUMLET_MAX_ARGUMENTS 24

typedef struct {
  napi_env env;
  const char *routine;
  bool ok;
  size_t count, next;
  napi_value values[NUMLET_MAX_ARGUMENTS];
} numlet_call_t;

typedef enum {
  NUMLET_FLOAT64,
  NUMLET_FLOAT32,
  // A Float64Array of real and imaginary parts; lengths, strides and offsets count the pairs.
  NUMLET_COMPLEX128,
  // Any typed array of single bytes.
  NUMLET_BYTES,
  // Signed or unsigned integers of these widths.
  NUMLET_INTEGERS16,
  NUMLET_INTEGERS32,
} numlet_element_t;

// In each of these, `data` already points to the first element that the call reaches.
typedef struct {
  void *data;
  int64_t stride;
  numlet_span_t span;
} numlet_vector_t;

typedef struct {
  void *data;
  int64_t stride1, stride2;
  numlet_span_t span;
  // Whether the strides keep all elements apart. Threads may write to a matrix only if they do.
  bool distinct;
} numlet_matrix_t;

void numlet_call_begin(numlet_call_t *call, napi_env env, napi_callback_info info, const char *routine);

// Throws a RangeError about the argument last read, unless an exception is already pending.
void numlet_call_refuse(numlet_call_t *call, const char *problem);

double numlet_arg_double(numlet_call_t *call);

// An integer from `min` to `max`.
int64_t numlet_arg_integer(numlet_call_t *call, int64_t min, int64_t max);

// An integer from 0 to 2^53 - 1.
int64_t numlet_arg_count(numlet_call_t *call);

// Three arguments: an array, a stride and an offset.
numlet_vector_t numlet_arg_vector(numlet_call_t *call, numlet_element_t element, int64_t N);

// Four arguments: an array, two strides and an offset.
numlet_matrix_t numlet_arg_matrix(numlet_call_t *call, numlet_element_t element, int64_t M, int64_t N);

napi_value numlet_return_double(const numlet_call_t *call, double value);
napi_value numlet_return_bool(const numlet_call_t *call, bool value);

typedef struct {
  const char *name;
  napi_callback function;
} numlet_export_t;

napi_value numlet_export(napi_env env, napi_value exports, const numlet_export_t *list, size_t count);

// The widest instruction set that the addon's kernels are built for, which `attach` reports.
void numlet_declare_isa(numlet_isa_t isa);
#ifdef NUMLET_WITH_AVX512
#define NUMLET_ADDON_ISA NUMLET_AVX512
#else
#define NUMLET_ADDON_ISA NUMLET_AVX2
#endif

// If the kernels have NUMLET_WITH_AVX512, define it before this header too.
// Defines an addon from its functions: NUMLET_ADDON({"ndarray", ndarray}).
#define NUMLET_ADDON(...)                                                 \
  NAPI_MODULE_INIT() {                                                    \
    static const numlet_export_t list[] = {__VA_ARGS__};                  \
    numlet_declare_isa(NUMLET_ADDON_ISA);                                 \
    return numlet_export(env, exports, list, sizeof list / sizeof *list); \
  }

// Marks the object that carries the process's settings. A change to numlet_settings_t needs a new tag.
#define NUMLET_POOL_TAG \
  { 0x6e756d6c65742070, 0x6f6f6c2076303032 }

#endif
