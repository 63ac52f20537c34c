#include <string.h>

#include "numlet/base/distribution_loops.h"
#include "numlet/base/native/binding.h"

// A value takes at least as long as this many elements of a sum.
#define COST 64

#define MOST_PARAMETERS 4

typedef struct {
  const numlet_curve_t *curve;
  double parameters[MOST_PARAMETERS];
  const double *x;
  double *out;
} job_t;

static void fill(void *context, int part, int64_t begin, int64_t end) {
  const job_t *job = context;
  (void)part;
  for (int64_t i = begin; i < end; i++) job->out[i] = job->curve->at(job->x[i], job->parameters);
}

// Two arguments: a name and the flags.
static const numlet_curve_t *arg_curve(numlet_call_t *call) {
  char name[64] = "";
  const size_t index = call->next++;
  if (index >= call->count ||
      napi_get_value_string_utf8(call->env, call->values[index], name, sizeof name, NULL) != napi_ok) {
    numlet_call_refuse(call, "needs a name");
  }
  const int64_t flags = numlet_arg_integer(call, 0, 3);
  for (const numlet_curve_t *curve = numlet_curves; curve->name; curve++) {
    if (curve->flags == flags && strcmp(curve->name, name) == 0) return curve;
  }
  numlet_call_refuse(call, "names no function");
  return NULL;
}

// The arguments are the function, N, four parameters, and x and the output as vectors.
static napi_value evaluate(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  job_t job;
  numlet_call_begin(&call, env, info, "evaluate");
  job.curve = arg_curve(&call);
  const int64_t N = numlet_arg_count(&call);
  for (int k = 0; k < MOST_PARAMETERS; k++) job.parameters[k] = numlet_arg_double(&call);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  const numlet_vector_t out = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  if (call.ok && N > 1 && (x.stride != 1 || out.stride != 1)) numlet_call_refuse(&call, "needs strides of 1");
  if (!call.ok) return NULL;
  job.x = x.data;
  job.out = out.data;
  numlet_parallel(N, COST, fill, &job);
  return NULL;
}

NUMLET_ADDON({"evaluate", evaluate})
