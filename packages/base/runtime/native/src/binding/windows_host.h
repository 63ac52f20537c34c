// Finds Node-API in whichever program loaded the addon. An import library would tie it to a program named node.exe.
// The compiler calls an imported function through the pointer __imp_<name>, which is defined and filled in here.
#ifdef NUMLET_FIND_NAPI
#include <windows.h>

// clang-format off
#define NAPI_FUNCTIONS(X) \
  X(napi_check_object_type_tag) X(napi_create_double) X(napi_create_object) X(napi_define_properties) \
  X(napi_get_boolean) X(napi_get_cb_info) X(napi_get_typedarray_info) X(napi_get_value_double) \
  X(napi_get_value_string_utf8) X(napi_set_named_property) X(napi_throw_range_error) X(napi_throw_type_error) \
  X(napi_type_tag_object) X(napi_typeof) X(napi_unwrap) X(napi_wrap)
// clang-format on

#define DEFINE_POINTER(name) FARPROC __imp_##name;
NAPI_FUNCTIONS(DEFINE_POINTER)

BOOL WINAPI DllMain(HINSTANCE self, DWORD reason, LPVOID reserved) {
  (void)self;
  (void)reserved;
  if (reason != DLL_PROCESS_ATTACH) return TRUE;
  const HMODULE host = GetModuleHandleA(NULL);
#define FIND(name) &&(__imp_##name = GetProcAddress(host, #name))
  return host NAPI_FUNCTIONS(FIND);
}
#endif
