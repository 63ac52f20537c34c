#ifndef NUMLET_BASE_GAMMA_ZEROS_H
#define NUMLET_BASE_GAMMA_ZEROS_H

// Below this, ln |Gamma(x)| of a negative x is a small difference of larger terms.
#define GAMMALN_CANCELLED 1e-3

// ln |Gamma(x)| where it is that small, which is only between -20 and -2. It takes some microseconds.
double numlet_gammaln_near_zero(double x);

#endif
