// A stand-in for as much of Node-API as the addons use, so that they can run where there is no Node.
#ifndef NUMLET_TOOLS_NAPI_H
#define NUMLET_TOOLS_NAPI_H

#include <node_api.h>
#include <stddef.h>

// As in record.ts.
enum { KIND_UNDEFINED, KIND_NUMBER, KIND_BOOLEAN, KIND_ARRAY, KIND_OTHER, KIND_TYPE_ERROR, KIND_RANGE_ERROR };

#define MAX_VALUES 128

struct napi_value__ {
  int kind;
  // For an array, its napi_typedarray_type.
  double number;
  void *data;
  size_t length;
};

struct napi_callback_info__ {
  size_t count;
  struct napi_value__ values[MAX_VALUES];
};

struct napi_env__ {
  // What the addon has defined.
  size_t count;
  napi_property_descriptor exports[MAX_VALUES];
  // The value that the running call has made, and the error that it has thrown.
  struct napi_value__ made, thrown;
};

napi_value napi_register_module_v1(napi_env env, napi_value exports);

#endif
