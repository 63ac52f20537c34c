// Kernels over sets of points. lib/kernels.ts says what each computes.
// A set is four arguments: whether it holds floats rather than doubles, its rows, their stride, and the first element.
// The `d` elements of a row are contiguous. A function that returns false could not allocate its working memory.
#ifndef NUMLET_BASE_SIMILARITY_H
#define NUMLET_BASE_SIMILARITY_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// In the order of METRICS in lib/measure.ts.
typedef enum { NUMLET_EUCLIDEAN, NUMLET_SQEUCLIDEAN, NUMLET_COSINE, NUMLET_MANHATTAN, NUMLET_DOT } numlet_metric_t;

bool numlet_similarity_distances(numlet_metric_t metric, ptrdiff_t d, bool singleX, ptrdiff_t n, ptrdiff_t strideX,
                                 const void *X, bool singleY, ptrdiff_t m, ptrdiff_t strideY, const void *Y,
                                 bool singleOut, ptrdiff_t strideOut1, ptrdiff_t strideOut2, void *out);

bool numlet_similarity_search(numlet_metric_t metric, ptrdiff_t d, bool singleX, ptrdiff_t n, ptrdiff_t strideX,
                              const void *X, bool singleY, ptrdiff_t m, ptrdiff_t strideY, const void *Y,
                              ptrdiff_t first, ptrdiff_t k, double *keys, int32_t *indices);

bool numlet_similarity_sort(ptrdiff_t m, ptrdiff_t k, double *keys, int32_t *indices);

bool numlet_similarity_assign(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X, ptrdiff_t count,
                              const int32_t *rows, ptrdiff_t k, const double *centers, int32_t *labels,
                              double *margins);

bool numlet_similarity_deviations(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X,
                                  ptrdiff_t count, const int32_t *rows, ptrdiff_t k, const double *centers,
                                  const int32_t *labels, double *sums, double *squares);

bool numlet_similarity_select(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X, double sign,
                              ptrdiff_t k, double *keys, int32_t *indices);

bool numlet_similarity_moments(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X,
                               const double *origin, const double *offset, const double *factor, double *moments);

bool numlet_similarity_standardise(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X,
                                   const double *origin, const double *offset, const double *factor, double *Z);

bool numlet_similarity_rough_gram(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X,
                                  const double *origin, const double *offset, const double *factor, bool transposed,
                                  double *sums);

#ifdef __cplusplus
}
#endif

#endif
