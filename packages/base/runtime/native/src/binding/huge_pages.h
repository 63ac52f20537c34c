// A new array has no memory until it is written, and a fault for each 4 kB then costs more than most kernels do. Linux
// gives it 2 MB at a time, but is commonly set to do so only when asked.
#ifdef __linux__
#include <sys/mman.h>

#define HUGE_PAGE ((uintptr_t)1 << 21)

// Whether base/pages has marked the buffer of an array as a new result. It takes the mark off.
static bool take_result_mark(napi_env env, napi_value array) {
  napi_value buffer, mark;
  bool is_marked = false;
  if (napi_get_typedarray_info(env, array, NULL, NULL, NULL, &buffer, NULL) != napi_ok) return false;
  if (napi_create_string_utf8(env, "__numletResult", NAPI_AUTO_LENGTH, &mark) != napi_ok) return false;
  if (napi_has_own_property(env, buffer, mark, &is_marked) != napi_ok || !is_marked) return false;
  return napi_delete_property(env, buffer, mark, NULL) == napi_ok;
}

// Covers only whole huge pages inside the span. It is advice, so a refusal changes nothing but the speed.
static void advise_huge_pages(napi_env env, napi_value array, const numlet_span_t span) {
  if (span.end - span.begin < 2 * HUGE_PAGE || !take_result_mark(env, array)) return;
  const uintptr_t begin = (span.begin + HUGE_PAGE - 1) & -HUGE_PAGE, end = span.end & -HUGE_PAGE;
  madvise((void *)begin, end - begin, MADV_HUGEPAGE);
}
#else
static void advise_huge_pages(napi_env env, napi_value array, const numlet_span_t span) {
  (void)env, (void)array, (void)span;
}
#endif
