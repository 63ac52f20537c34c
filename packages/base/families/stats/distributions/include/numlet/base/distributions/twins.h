// The functions whose C is written by hand. The translation declares them too, so a change of signature does not
// compile.
#ifndef NUMLET_BASE_DISTRIBUTIONS_TWINS_H
#define NUMLET_BASE_DISTRIBUTIONS_TWINS_H

#include <stdbool.h>

double numlet_twin_exact_tail(double k, double n, double p, double N, double K, bool upper);
double numlet_twin_count_subsets(double k, double n, bool is_cumulative);

#endif
