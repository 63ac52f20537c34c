#include "numlet/base/marquardt.h"

#define NUMLET_KERNEL "numlet/base/marquardt/columns.h"
#include "numlet/base/native/each_backend.h"

// With no `y`, the job is the dot product of v and `next`.
typedef struct {
  double share;
  const double *v, *next;
  double *y;
  double totals[NUMLET_MAX_PARTS];
} job_t;

static void run_part(void *context, const int part, const int64_t begin, const int64_t end) {
  job_t *job = context;
  const double *v = job->v + begin, *next = job->next + begin;
  job->totals[part] = job->y ? NUMLET_PICK(eliminate)(end - begin, job->share, v, job->y + begin, next)
                             : NUMLET_PICK(dot)(end - begin, v, next);
}

static double run(const int64_t N, job_t *job) {
  const int parts = N > 0 ? numlet_parallel(N, 3, run_part, job) : 0;
  double total = 0;
  for (int part = 0; part < parts; part++) total += job->totals[part];
  return total;
}

double numlet_marquardt_dot(const int64_t N, const double *x, const double *y) {
  return run(N, &(job_t){.v = x, .next = y});
}

double numlet_marquardt_eliminate(const int64_t N, const double share, const double *v, double *y, const double *next) {
  return run(N, &(job_t){.share = share, .v = v, .next = next, .y = y});
}
