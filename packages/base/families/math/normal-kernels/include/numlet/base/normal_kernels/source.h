// Names the core whose C makes this package's WebAssembly.
#include "numlet/base/elementary.h"
