// A new array has no memory until it is written, and a fault for each 4 kB then costs more than most kernels do. Linux
// gives it 2 MB at a time, but is commonly set to do so only when asked.
#ifdef __linux__
#include <string.h>
#include <sys/mman.h>

#define HUGE_PAGE ((uintptr_t)1 << 21)

// Covers only whole huge pages inside the span. It is advice, so a refusal changes nothing but the speed.
static void advise_huge_pages(const numlet_span_t span) {
  static const char zeros[64];
  // An array that starts with data is not new, and is spared the system call.
  if (span.end - span.begin < 2 * HUGE_PAGE || memcmp((const void *)span.begin, zeros, sizeof zeros) != 0) return;
  const uintptr_t begin = (span.begin + HUGE_PAGE - 1) & -HUGE_PAGE, end = span.end & -HUGE_PAGE;
  madvise((void *)begin, end - begin, MADV_HUGEPAGE);
}
#else
static void advise_huge_pages(const numlet_span_t span) { (void)span; }
#endif
