// Many lanes: shares them among threads, and copies strided ones to and from contiguous rows.
#include <stdatomic.h>
#include <stdlib.h>

#include "numlet/base/fourier.h"

#define CACHE_LINE 64

// Strided lanes are copied this many at a time, so that neighbours share their cache lines, unless they are too long.
#define GROUP 8
#define GROUP_ELEMENTS 262144

// An element of a transform takes about as long as this many of a sum.
#define ELEMENT_COST 8

typedef struct {
  double *data;
  // These count doubles.
  int64_t stride1, stride2;
  numlet_fourier_extent_t extent;
} lanes_t;

typedef struct {
  const numlet_fourier_plan_t *plan;
  lanes_t x, y;
  atomic_bool failed;
} job_t;

static double *aligned(char *memory) { return (double *)(memory + (-(uintptr_t)memory & (CACHE_LINE - 1))); }

static lanes_t from_lane(lanes_t lanes, const int64_t i) {
  lanes.data += i * lanes.stride1;
  return lanes;
}

// The doubles from one copied row to the next, or 0 if the lanes need no copy. The spare line keeps rows whose length
// is a power of two out of each other's cache sets.
static int64_t row_step(const lanes_t lanes) {
  const int64_t line = CACHE_LINE / sizeof(double), parts = lanes.extent.parts;
  return lanes.stride2 == parts || lanes.extent.length == 1 ? 0 : (lanes.extent.length * parts / line + 2) * line;
}

static void copy_lanes(const int64_t count, const lanes_t to, const lanes_t from) {
  for (int64_t j = 0; j < to.extent.length; j++) {
    for (int64_t i = 0; i < count; i++) {
      const double *source = from.data + (i * from.stride1 + j * from.stride2);
      double *target = to.data + (i * to.stride1 + j * to.stride2);
      target[0] = source[0];
      if (to.extent.parts == 2) target[1] = source[1];
    }
  }
}

static void run_lanes(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  job_t *job = context;
  const int64_t stepX = row_step(job->x), stepY = row_step(job->y), work = (int64_t)numlet_fourier_work(job->plan);
  int64_t group = end - begin < GROUP ? end - begin : GROUP;
  while (group > 1 && group * job->plan->n > GROUP_ELEMENTS) group /= 2;
  char *memory = malloc((size_t)(group * (stepX + stepY) + work) * sizeof(double) + CACHE_LINE);
  if (!memory) {
    atomic_store(&job->failed, true);
    return;
  }
  const lanes_t rowsX = {aligned(memory), stepX, job->x.extent.parts, job->x.extent};
  const lanes_t rowsY = {rowsX.data + group * stepX, stepY, job->y.extent.parts, job->y.extent};
  for (int64_t first = begin; first < end; first += group) {
    const int64_t count = end - first < group ? end - first : group;
    const lanes_t x = from_lane(job->x, first), y = from_lane(job->y, first);
    if (stepX) copy_lanes(count, rowsX, x);
    for (int64_t i = 0; i < count; i++) {
      numlet_fourier_lane(job->plan, from_lane(stepX ? rowsX : x, i).data, from_lane(stepY ? rowsY : y, i).data,
                          rowsY.data + group * stepY);
    }
    if (stepY) copy_lanes(count, y, rowsY);
  }
  free(memory);
}

bool numlet_fourier_lanes(const numlet_fourier_plan_t *plan, const int64_t count, const double *x,
                          const int64_t strideX1, const int64_t strideX2, double *y, const int64_t strideY1,
                          const int64_t strideY2) {
  const numlet_fourier_extent_t in = numlet_fourier_input(plan->kind, plan->n),
                                out = numlet_fourier_output(plan->kind, plan->n);
  job_t job = {plan,
               {(double *)x, strideX1 * in.parts, strideX2 * in.parts, in},
               {y, strideY1 * out.parts, strideY2 * out.parts, out},
               false};
  numlet_parallel(count, ELEMENT_COST * (int64_t)plan->size, run_lanes, &job);
  return !atomic_load(&job.failed);
}

bool numlet_fourier_rows(const numlet_fourier_kind_t kind, const ptrdiff_t n, const ptrdiff_t count,
                         const double *table, const ptrdiff_t table_length, const double *x, double *y) {
  numlet_fourier_plan_t plan;
  if (!numlet_fourier_read_plan(&plan, kind, n, table, table_length)) return false;
  const numlet_fourier_extent_t in = numlet_fourier_input(kind, n), out = numlet_fourier_output(kind, n);
  double *work = malloc(numlet_fourier_work(&plan) * sizeof *work);
  if (!work) return false;
  for (ptrdiff_t i = 0; i < count; i++)
    numlet_fourier_lane(&plan, x + i * in.length * in.parts, y + i * out.length * out.parts, work);
  free(work);
  return true;
}
