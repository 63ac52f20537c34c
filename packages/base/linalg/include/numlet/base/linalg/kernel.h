// The first has what the others share.
#include "numlet/base/linalg/columns.h"
// Apart, so that it stays first.
#include "numlet/base/linalg/reflections.h"
#include "numlet/base/linalg/residual.h"
#include "numlet/base/linalg/rotations.h"
#include "numlet/base/linalg/transfer.h"
#include "numlet/base/linalg/triangles.h"
