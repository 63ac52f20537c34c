#define NUMLET_BITS 64
#define CONTEST_NAME numlet_dcontest
#include "numlet/base/selection/contest.h"
