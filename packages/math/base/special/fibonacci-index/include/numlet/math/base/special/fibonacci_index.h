#ifndef NUMLET_MATH_BASE_SPECIAL_FIBONACCI_INDEX_H
#define NUMLET_MATH_BASE_SPECIAL_FIBONACCI_INDEX_H

#ifdef __cplusplus
extern "C" {
#endif

// The n for which F is the nth Fibonacci number; NaN unless F is an integer above 1.
double numlet_base_fibonacci_index(double F);

#ifdef __cplusplus
}
#endif

#endif
