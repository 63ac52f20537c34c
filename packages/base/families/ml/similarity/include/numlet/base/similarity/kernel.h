// In this order, as each uses those before.
// clang-format off
#include "numlet/base/similarity/measure.h"
#include "numlet/base/similarity/table.h"
#include "numlet/base/similarity/screen.h"
#include "numlet/base/similarity/search.h"
#include "numlet/base/similarity/clusters.h"
// clang-format on
