// Distances, searches and the steps of k-means: cuts each into tasks.
#include "numlet/base/gemm.h"
#include "numlet/base/similarity/heap.h"

// As in lib/measure.ts.
#define WAYS 8
#define LEAST_SQUARES 1e-280
#define UP 0x1p600
#define DOWN 0x1p-600
#define SMALL_ANGLE 0.9375

// Between these squared lengths a product in float32 neither overflows nor loses much to underflow.
#define LEAST_STAGED 1e-25
#define MOST_STAGED 1e30
// More than underflow takes from a staged product.
#define UNDERFLOW_SLACK 1e-30

// The doubles that stay in the first-level cache, and the elements of a tile, which stays in the second.
#define CACHED_ELEMENTS 2048
#define TILE_ELEMENTS 65536
#define MOST_TILE_ROWS 240
#define PREFETCH_BYTES 2048

// From so many queries, the matrix product repays the staging of the points.
#define MANY_QUERIES 6

// The tasks that a call is cut into, where each costs something.
#ifdef __wasm__
#define TASKS 1
#else
#define TASKS 16
#endif

typedef enum { SQUARE, PRODUCT, ABSOLUTE_GAP, SQUARED_GAP } term_t;

// The factors of each point's element, and of their difference.
typedef struct {
  double x, y, gap;
} factors_t;

#define UNSCALED ((factors_t){1, 1, 1})

typedef struct {
  numlet_metric_t metric;
  ptrdiff_t d;
  points_t x, y;
  bool single;
  ptrdiff_t stride1, stride2;
  void *out;
  atomic_bool failed;
} table_t;

typedef struct {
  numlet_metric_t metric;
  ptrdiff_t d;
  points_t x, y;
  ptrdiff_t first;
  // Those of the first piece of the points are the caller's.
  heap_t heaps, spare;
  ptrdiff_t tile, block, pieces;
  // NULL if the points are not staged.
  const double *origin;
  double scale, slack;
  atomic_bool failed;
} search_t;

typedef struct {
  ptrdiff_t d;
  points_t x;
  ptrdiff_t count;
  const int32_t *rows;
  ptrdiff_t k;
  const double *centers;
  int32_t *labels;
  double *margins;
  ptrdiff_t tile;
  const double *origin, *half_squares;
  const float *staged, *shares;
  double scale, slack;
  atomic_bool failed;
} assignment_t;

typedef struct {
  ptrdiff_t d;
  points_t x;
  ptrdiff_t count;
  const int32_t *rows;
  ptrdiff_t k;
  const double *centers;
  const int32_t *labels;
  double *sums, *squares;
  ptrdiff_t range;
} deviation_t;

#define NUMLET_KERNEL "numlet/base/similarity/kernel.h"
#include "numlet/base/native/each_backend.h"

// A product of depth d errs by at most d + 2 roundings of float32. The rest covers those of staging and of the bound.
static double slack_for(const ptrdiff_t d) { return ((double)d + 24) * 0x1p-24; }

bool numlet_similarity_distances(numlet_metric_t metric, ptrdiff_t d, bool singleX, ptrdiff_t n, ptrdiff_t strideX,
                                 const void *X, bool singleY, ptrdiff_t m, ptrdiff_t strideY, const void *Y,
                                 bool singleOut, ptrdiff_t strideOut1, ptrdiff_t strideOut2, void *out) {
  const points_t x = {singleX, n, strideX, X}, y = {singleY, m, strideY, Y};
  table_t job = {metric, d, x, y, singleOut, strideOut1, strideOut2, out, false};
  numlet_parallel(n, (int64_t)m * (d + WAYS), NUMLET_PICK(distances), &job);
  return !atomic_load(&job.failed);
}

bool numlet_similarity_search(numlet_metric_t metric, ptrdiff_t d, bool singleX, ptrdiff_t n, ptrdiff_t strideX,
                              const void *X, bool singleY, ptrdiff_t m, ptrdiff_t strideY, const void *Y,
                              ptrdiff_t first, ptrdiff_t k, double *keys, int32_t *indices) {
  const points_t x = {singleX, n, strideX, X}, y = {singleY, m, strideY, Y};
  search_t job = {.metric = metric, .d = d, .x = x, .y = y, .first = first, .heaps = {k, keys, indices}};
  job.tile = clamped(2 * TILE_ELEMENTS / d, 1, MOST_TILE_ROWS);
  job.slack = slack_for(d);
  // Each piece must fill heaps of its own before it rules anything out, so it has many points for each that it keeps.
  ptrdiff_t blocks = divide_up(m, job.tile);
  job.pieces = 1;
  while (2 * job.pieces * blocks <= TASKS && n / (2 * job.pieces) / k >= 512) job.pieces *= 2;
  while (2 * job.pieces * blocks <= TASKS && m / (2 * blocks) >= 48) blocks *= 2;
  job.block = divide_up(m, blocks);
  const ptrdiff_t spare = (job.pieces - 1) * m * k;
  double *memory = allocate(3 * d + spare, spare);
  if (!memory) return false;
  job.spare = (heap_t){k, memory + 3 * d, (int32_t *)(memory + 3 * d + spare)};
  heap_clear((heap_t){spare, job.spare.keys, job.spare.indices});
  if (metric != NUMLET_MANHATTAN && job.block >= MANY_QUERIES) {
    job.scale = NUMLET_PICK(frame)(metric, d, &x, memory);
    job.origin = memory;
  }
  const int64_t cost = (int64_t)(n / job.pieces) * (d + WAYS) * (job.block / MANY_QUERIES + 1);
  numlet_parallel(divide_up(m, job.block) * job.pieces, cost, NUMLET_PICK(search), &job);
  for (ptrdiff_t i = 0; i < spare; i++)
    heap_offer(heap_at(job.heaps, i / k % m), job.spare.keys[i], job.spare.indices[i]);
  free(memory);
  return !atomic_load(&job.failed);
}

static void sort_heaps(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i++) heap_sort(heap_at(*(const heap_t *)context, i));
}

bool numlet_similarity_sort(ptrdiff_t m, ptrdiff_t k, double *keys, int32_t *indices) {
  heap_t heaps = {k, keys, indices};
  numlet_parallel(m, 32 * (int64_t)k, sort_heaps, &heaps);
  return true;
}

bool numlet_similarity_assign(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X, ptrdiff_t count,
                              const int32_t *rows, ptrdiff_t k, const double *centers, int32_t *labels,
                              double *margins) {
  double *origin = allocate(3 * d + k, k * (d + 1));
  if (!origin) return false;
  double *half_squares = origin + 3 * d;
  float *shares = (float *)(half_squares + k), *staged = shares + k;
  const double scale = NUMLET_PICK(frame)(NUMLET_SQEUCLIDEAN, d, &(points_t){false, k, d, centers}, origin);
  const double slack = slack_for(d);
  for (ptrdiff_t c = 0; c < k; c++) {
    half_squares[c] = NUMLET_PICK(stage)(false, d, centers + c * d, 1, origin, scale, staged + c * d);
    shares[c] = half_squares[c] < INFINITY ? (float)((1 - slack) * half_squares[c]) : -INFINITY;
  }
  const ptrdiff_t tile = 48 * clamped(TILE_ELEMENTS / 48 / (d + k), 1, 2);
  // clang-format off
  assignment_t job = {
      d, {single, n, stride, X}, count, rows, k, centers, labels, margins,
      tile, origin, half_squares, staged, shares, scale, slack, false};
  // clang-format on
  numlet_parallel(divide_up(count, tile), (int64_t)tile * (d + WAYS) * (k / 8 + 2), NUMLET_PICK(assign), &job);
  free(origin);
  return !atomic_load(&job.failed);
}

bool numlet_similarity_deviations(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X,
                                  ptrdiff_t count, const int32_t *rows, ptrdiff_t k, const double *centers,
                                  const int32_t *labels, double *sums, double *squares) {
  // Every task reads all the labels, which short rows do not repay.
  const ptrdiff_t range = divide_up(k, clamped(d / 32, 1, TASKS)), tasks = divide_up(k, range);
  deviation_t job = {d, {single, n, stride, X}, count, rows, k, centers, labels, sums, squares, range};
  numlet_parallel(tasks, (int64_t)count * d / tasks, NUMLET_PICK(deviations), &job);
  return true;
}
