// columns.h defines what the other headers share.
#include "numlet/base/linalg/columns.h"
// This comment keeps the formatter from sorting columns.h among the rest.
#include "numlet/base/linalg/reflections.h"
#include "numlet/base/linalg/residual.h"
#include "numlet/base/linalg/rotations.h"
#include "numlet/base/linalg/secular.h"
#include "numlet/base/linalg/transfer.h"
#include "numlet/base/linalg/triangles.h"
