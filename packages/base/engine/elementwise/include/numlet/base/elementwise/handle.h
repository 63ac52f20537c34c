// A handle is an object through which one addon calls a kernel of another, as a formula does with a function's.
#ifndef NUMLET_BASE_ELEMENTWISE_HANDLE_H
#define NUMLET_BASE_ELEMENTWISE_HANDLE_H

#include "numlet/base/elementwise/block.h"
#include "numlet/base/native/binding.h"

// Its inputs and its output all have the one type of element.
typedef struct {
  int arity;
  numlet_element_t element;
  numlet_block_loop_t run;
} elementwise_kernel_t;

// JavaScript cannot forge a tag. A change to elementwise_kernel_t or numlet_block_t needs a new one.
static inline const napi_type_tag *elementwise_tag(void) {
  static const napi_type_tag tag = {0x6e756d6c6574206b, 0x65726e656c763031};
  return &tag;
}

static inline napi_value elementwise_handle_of(napi_env env, const elementwise_kernel_t *kernel) {
  napi_value handle;
  const bool failed = napi_create_object(env, &handle) || napi_wrap(env, handle, (void *)kernel, NULL, NULL, NULL) ||
                      napi_type_tag_object(env, handle, elementwise_tag());
  return failed ? NULL : handle;
}

// NULL for any value that is not a handle.
static inline const elementwise_kernel_t *elementwise_kernel_of(napi_env env, napi_value handle) {
  napi_valuetype type;
  bool tagged = false;
  void *kernel = NULL;
  if (napi_typeof(env, handle, &type) != napi_ok || type != napi_object) return NULL;
  napi_check_object_type_tag(env, handle, elementwise_tag(), &tagged);
  return tagged && napi_unwrap(env, handle, &kernel) == napi_ok ? kernel : NULL;
}

// Defines the addon's function `callback`_handle.
#define ELEMENTWISE_HANDLE(callback, arity, element, run)                                              \
  __attribute__((unused)) static napi_value callback##_handle(napi_env env, napi_callback_info info) { \
    (void)info;                                                                                        \
    static const elementwise_kernel_t kernel = {arity, element, run};                                  \
    return elementwise_handle_of(env, &kernel);                                                        \
  }

#endif
