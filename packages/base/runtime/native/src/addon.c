// The runtime's own addon. It holds the one copy of the process's settings, and the pool, for all workers and addons.
#include "addon/pool.h"
#include "numlet/base/native/binding.h"
#include "numlet/base/native/settings.h"

static numlet_isa_t arg_isa(numlet_call_t *call) {
  return (numlet_isa_t)numlet_arg_integer(call, NUMLET_BASELINE, numlet_best_isa());
}

// start(threads, isa): each takes effect only if no worker has set it yet.
static napi_value start(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "start");
  const int64_t count = numlet_arg_integer(&call, 1, INT32_MAX);
  const numlet_isa_t isa = arg_isa(&call);
  if (!call.ok) return NULL;
  int unset = 0;
  atomic_compare_exchange_strong(&numlet_settings()->isa, &unset, (int)isa);
  numlet_pool_default(count);
  return NULL;
}

static napi_value set_threads(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "setThreads");
  const int64_t count = numlet_arg_integer(&call, 1, INT32_MAX);
  return call.ok ? numlet_return_double(&call, numlet_pool_limit(count)) : NULL;
}

static napi_value set_isa(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "setIsa");
  const numlet_isa_t isa = arg_isa(&call);
  if (call.ok) numlet_limit_isa(isa);
  return NULL;
}

static napi_value number(napi_env env, const double value) {
  napi_value result = NULL;
  napi_create_double(env, value, &result);
  return result;
}

static napi_value threads(napi_env env, napi_callback_info info) {
  (void)info;
  return number(env, numlet_pool_threads());
}

static napi_value isa(napi_env env, napi_callback_info info) {
  (void)info;
  return number(env, numlet_isa());
}

NAPI_MODULE_INIT() {
  static const napi_type_tag tag = NUMLET_POOL_TAG;
  static const numlet_export_t list[] = {
      {"start", start}, {"setThreads", set_threads}, {"threads", threads}, {"setIsa", set_isa}, {"isa", isa}};
  numlet_pool_pin();
  numlet_use_pool(&numlet_pool);
  napi_value settings;
  const bool failed =
      napi_create_object(env, &settings) || napi_wrap(env, settings, numlet_settings(), NULL, NULL, NULL) ||
      napi_type_tag_object(env, settings, &tag) || napi_set_named_property(env, exports, "settings", settings) ||
      napi_set_named_property(env, exports, "bestIsa", number(env, numlet_best_isa()));
  return failed ? NULL : numlet_export(env, exports, list, sizeof list / sizeof *list);
}
