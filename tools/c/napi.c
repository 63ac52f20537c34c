#include "napi.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

napi_status napi_define_properties(napi_env env, napi_value object, size_t count,
                                   const napi_property_descriptor *properties) {
  if (env->count + count > MAX_VALUES) return napi_generic_failure;
  for (size_t i = 0; i < count; i++) env->exports[env->count++] = properties[i];
  return napi_ok;
}

napi_status napi_get_cb_info(napi_env env, napi_callback_info info, size_t *count, napi_value *values, napi_value *self,
                             void **data) {
  static struct napi_value__ undefined;
  for (size_t i = 0; i < *count; i++) values[i] = i < info->count ? &info->values[i] : &undefined;
  *count = info->count;
  return napi_ok;
}

napi_status napi_typeof(napi_env env, napi_value value, napi_valuetype *result) {
  static const napi_valuetype types[] = {napi_undefined, napi_number, napi_boolean, napi_object, napi_object};
  if (!value) return napi_invalid_arg;
  *result = types[value->kind];
  return napi_ok;
}

napi_status napi_get_value_double(napi_env env, napi_value value, double *result) {
  if (!value || value->kind != KIND_NUMBER) return napi_number_expected;
  *result = value->number;
  return napi_ok;
}

napi_status napi_get_typedarray_info(napi_env env, napi_value value, napi_typedarray_type *type, size_t *length,
                                     void **data, napi_value *buffer, size_t *offset) {
  if (!value || value->kind != KIND_ARRAY || buffer || offset) return napi_invalid_arg;
  if (type) *type = (napi_typedarray_type)value->number;
  if (length) *length = value->length;
  if (data) *data = value->data;
  return napi_ok;
}

napi_status napi_create_double(napi_env env, double value, napi_value *result) {
  env->made = (struct napi_value__){.kind = KIND_NUMBER, .number = value};
  *result = &env->made;
  return napi_ok;
}

napi_status napi_get_boolean(napi_env env, bool value, napi_value *result) {
  env->made = (struct napi_value__){.kind = KIND_BOOLEAN, .number = value};
  *result = &env->made;
  return napi_ok;
}

napi_status napi_throw_type_error(napi_env env, const char *code, const char *message) {
  env->thrown.kind = KIND_TYPE_ERROR;
  return napi_ok;
}

napi_status napi_throw_range_error(napi_env env, const char *code, const char *message) {
  env->thrown.kind = KIND_RANGE_ERROR;
  return napi_ok;
}

// Only `attach` and the calls with a handle use these, and they are not replayed.
napi_status napi_create_object(napi_env env, napi_value *result) { return napi_generic_failure; }

napi_status napi_wrap(napi_env env, napi_value object, void *data, napi_finalize finalize, void *hint,
                      napi_ref *result) {
  return napi_generic_failure;
}

napi_status napi_type_tag_object(napi_env env, napi_value object, const napi_type_tag *tag) {
  return napi_generic_failure;
}

napi_status napi_check_object_type_tag(napi_env env, napi_value value, const napi_type_tag *tag, bool *result) {
  return napi_generic_failure;
}

napi_status napi_unwrap(napi_env env, napi_value object, void **result) { return napi_generic_failure; }

// No array here is marked as a result.
napi_status napi_create_string_utf8(napi_env env, const char *text, size_t length, napi_value *result) {
  return napi_generic_failure;
}

napi_status napi_has_own_property(napi_env env, napi_value object, napi_value key, bool *result) {
  return napi_generic_failure;
}

napi_status napi_delete_property(napi_env env, napi_value object, napi_value key, bool *result) {
  return napi_generic_failure;
}
