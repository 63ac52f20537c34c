// The functions that the addon can run over an array. The build writes the list.
#ifndef NUMLET_BASE_DISTRIBUTION_LOOPS_H
#define NUMLET_BASE_DISTRIBUTION_LOOPS_H

#include <stddef.h>

#include "numlet/base/distributions/linkage.h"

typedef struct {
  // Such as "gamma.cdf". It is NULL at the end of the list.
  const char *name;
  // The first flag of the member's function, plus twice the second.
  int flags;
  // The member at x, with its parameters in a list.
  double (*at)(double x, const double *parameters);
} numlet_curve_t;

extern const numlet_curve_t numlet_curves[];

#endif
