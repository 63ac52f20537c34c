// The runtime's own addon: what the CPU has, and the pool that every routine's addon is given.
#include "addon/pool.h"
#include "numlet/base/native/binding.h"

static napi_value set_threads(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "setThreads");
  const int64_t count = numlet_arg_integer(&call, 1, INT32_MAX);
  return call.ok ? numlet_return_double(&call, numlet_pool_limit(count)) : NULL;
}

NAPI_MODULE_INIT() {
  static const napi_type_tag tag = NUMLET_POOL_TAG;
  static const numlet_export_t list[] = {{"setThreads", set_threads}};
  napi_value pool, avx2;
  const bool failed = napi_create_object(env, &pool) || napi_wrap(env, pool, (void *)&numlet_pool, NULL, NULL, NULL) ||
                      napi_type_tag_object(env, pool, &tag) || napi_set_named_property(env, exports, "pool", pool) ||
                      napi_get_boolean(env, numlet_uses_avx2(), &avx2) ||
                      napi_set_named_property(env, exports, "hasAvx2", avx2);
  return failed ? NULL : numlet_export(env, exports, list, 1);
}
