// The passes over long columns of which Householder's QR is made. Private to numlet.
#ifndef NUMLET_BASE_MARQUARDT_H
#define NUMLET_BASE_MARQUARDT_H

#include "numlet/base/native.h"

double numlet_marquardt_dot(int64_t N, const double *x, const double *y);

// Subtracts `share` times v from y, and returns the dot product of the new y with `next`, which may be y itself.
double numlet_marquardt_eliminate(int64_t N, double share, const double *v, double *y, const double *next);

#endif
