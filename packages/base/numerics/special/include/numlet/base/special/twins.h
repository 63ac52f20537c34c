// The functions whose C is written by hand. The translation declares them too, so a change of signature does not
// compile.
#ifndef NUMLET_BASE_SPECIAL_TWINS_H
#define NUMLET_BASE_SPECIAL_TWINS_H

double numlet_twin_ln_gamma_near_zero(double x);
double numlet_twin_digamma_near_zero(double x);

#endif
