#define NUMLET_BITS 32
#define CONTEST_NAME numlet_scontest
#include "numlet/base/selection/contest.h"
