// What each header of a distribution starts with. By it the kit finds the sources.
#include "numlet/base/special/linkage.h"
