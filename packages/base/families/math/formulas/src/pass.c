// Cuts a pass into tiles, and shares them between the threads. How it does so depends on the sizes alone.
#include <stdlib.h>

#include "numlet/base/formulas.h"
#include "numlet/base/formulas/folds.h"

#define FORMULA_KERNEL "numlet/base/formulas/tiles.h"
#include "numlet/base/formulas/both.h"

// Shorter tiles cost more to start, and longer ones push the registers out of the first cache.
#define MAX_TILE 512
#define REGISTER_BYTES (FORMULA_MAX_REGISTERS * 32 * 8)
// Where an input's rows are far apart, a narrow tile finds its cache lines again in its next row.
#define NARROW_TILE 32
// A segment of a lane is worth at least this many additions.
#define SEGMENT_WORK 65536

typedef struct {
  const formula_pass_t *pass;
  // The elements of a register, and the worth of each in additions.
  int64_t length, cost;
  // The size of a whole tile, and how many tiles there are in each direction.
  int64_t rows, columns, down, across;
  // For folds: whether a lane is a row, and the accumulators of each segment if lanes are cut into several.
  bool by_rows;
  int64_t lanes, segments;
  double *partial;
} job_t;

typedef struct {
  int64_t i, j, rows, columns;
} tile_t;

typedef struct {
  _Alignas(64) double memory[REGISTER_BYTES / sizeof(double)];
  const void *input[FORMULA_MAX_INPUTS];
  // What each input's register holds, so that a row that is broadcast down the block is loaded once.
  struct {
    const void *data;
    int64_t rows, columns;
  } loaded[FORMULA_MAX_INPUTS];
  formula_registers_t registers;
} worker_t;

static int64_t least(const int64_t a, const int64_t b) { return a < b ? a : b; }
static int64_t magnitude(const int64_t a) { return a < 0 ? -a : a; }
static int64_t parts_of(const int64_t whole, const int64_t part) { return (whole + part - 1) / part; }
static int64_t padded(const int64_t n) { return parts_of(n, FORMULA_GROUP) * FORMULA_GROUP; }

static tile_t tile_at(const job_t *job, const int64_t down, const int64_t across) {
  const int64_t i = down * job->rows, j = across * job->columns;
  return (tile_t){i, j, least(job->rows, job->pass->M - i), least(job->columns, job->pass->N - j)};
}

static numlet_operand_t corner_of(numlet_operand_t x, const tile_t tile) {
  x.data = (char *)x.data + (tile.i * x.stride1 + tile.j * x.stride2) * x.size;
  return x;
}

static bool is_contiguous(const numlet_operand_t x, const tile_t tile) {
  return (x.stride2 == 1 || tile.columns == 1) && (x.stride1 == tile.columns || tile.rows == 1);
}

// Whether an array's tile can serve as a register where it lies.
static bool is_register(const job_t *job, const formula_array_t *x, const tile_t tile) {
  return x->type == (job->pass->bits == 64 ? FORMULA_FLOAT64 : FORMULA_FLOAT32) && is_contiguous(x->at, tile) &&
         tile.rows * tile.columns % FORMULA_GROUP == 0;
}

static char *register_in(const job_t *job, worker_t *worker, const int r) {
  return (char *)worker->memory + r * job->length * (job->pass->bits / 8);
}

static const void *source_of(const job_t *job, worker_t *worker, const formula_sink_t *sink) {
  return sink->source < job->pass->inputs ? worker->input[sink->source] : register_in(job, worker, sink->source);
}

static void start(const job_t *job, worker_t *worker) {
  const formula_pass_t *pass = job->pass;
  worker->registers =
      (formula_registers_t){worker->memory, job->length, pass->inputs, worker->input, NULL, pass->kernels};
  for (int k = 0; k < pass->inputs; k++) worker->loaded[k].data = NULL;
  for (int k = 0; k < pass->scalars; k++) {
    const numlet_operand_t scalar = {(void *)&pass->scalar[k], 0, 0, sizeof(double)};
    FORMULA_PICK(load, pass->bits)(register_in(job, worker, pass->inputs + k), FORMULA_FLOAT64, scalar, 1, job->length);
  }
}

static const void *loaded(const job_t *job, worker_t *worker, const int k, const tile_t tile) {
  const formula_array_t *x = &job->pass->input[k];
  const numlet_operand_t from = corner_of(x->at, tile);
  if (is_register(job, x, tile)) return from.data;
  char *to = register_in(job, worker, k);
  __typeof__(&worker->loaded[k]) last = &worker->loaded[k];
  if (last->data == from.data && last->rows == tile.rows && last->columns == tile.columns) return to;
  last->data = from.data, last->rows = tile.rows, last->columns = tile.columns;
  const int64_t n = tile.rows * tile.columns, size = job->pass->bits / 8;
  const bool whole = from.stride1 == tile.columns * from.stride2;
  FORMULA_PICK(load, job->pass->bits)(to, x->type, from, whole ? 1 : tile.rows, whole ? n : tile.columns);
  memset(to + n * size, 0, (size_t)((padded(n) - n) * size));
  return to;
}

static void compute(const job_t *job, worker_t *worker, const tile_t tile) {
  const formula_pass_t *pass = job->pass;
  for (int k = 0; k < pass->inputs; k++) worker->input[k] = loaded(job, worker, k, tile);
  formula_execute(pass->bits, pass->code, pass->instructions, &worker->registers,
                  (int)padded(tile.rows * tile.columns));
}

static void store_tiles(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const job_t *job = context;
  const formula_pass_t *pass = job->pass;
  const formula_sink_t *sink = &pass->sink[0];
  const bool comes_last = pass->instructions > 0 && pass->code[pass->instructions - 1].target == sink->source;
  worker_t worker;
  start(job, &worker);
  for (int64_t t = begin; t < end; t++) {
    const tile_t tile = tile_at(job, t / job->across, t % job->across);
    const numlet_operand_t to = corner_of(sink->out.at, tile);
    worker.registers.result = comes_last && is_register(job, &sink->out, tile) ? to.data : NULL;
    compute(job, &worker, tile);
    if (worker.registers.result) continue;
    const bool whole = to.stride1 == tile.columns * to.stride2;
    const int64_t rows = whole ? 1 : tile.rows, columns = whole ? tile.rows * tile.columns : tile.columns;
    FORMULA_PICK(store, pass->bits)(source_of(job, &worker, sink), sink->out.type, to, rows, columns);
  }
}

// The accumulator of a lane in a sink's own arrays.
static double *cell_of(const job_t *job, const formula_array_t *array, const int64_t lane) {
  return (double *)array->at.data + lane * (job->by_rows ? array->at.stride1 : array->at.stride2);
}

// A value, and after it an error.
static double *partial_of(const job_t *job, const int64_t segment, const int sink, const int64_t lane) {
  return job->partial + 2 * ((segment * job->pass->sinks + sink) * job->lanes + lane);
}

// An item is one segment of the lanes that share a tile.
static void fold_item(const job_t *job, worker_t *worker, const int64_t group, const int64_t segment) {
  const formula_pass_t *pass = job->pass;
  const int64_t along = job->by_rows ? job->across : job->down;
  const tile_t first = job->by_rows ? tile_at(job, group, 0) : tile_at(job, 0, group);
  const int64_t lanes = job->by_rows ? first.rows : first.columns;
  const int64_t cells = job->by_rows ? first.rows : first.rows * first.columns;
  _Alignas(64) double values[FORMULA_MAX_SINKS][MAX_TILE], errors[FORMULA_MAX_SINKS][MAX_TILE];
  for (int s = 0; s < pass->sinks; s++) {
    for (int64_t k = 0; k < cells; k++) values[s][k] = identity_of(pass->sink[s].kind == FORMULA_SUM), errors[s][k] = 0;
  }
  const __typeof__(&fold_rows64_for_baseline) fold_tile =
      job->by_rows ? FORMULA_PICK(fold_rows, pass->bits) : FORMULA_PICK(fold_each, pass->bits);
  for (int64_t t = along * segment / job->segments; t < along * (segment + 1) / job->segments; t++) {
    const tile_t tile = job->by_rows ? tile_at(job, group, t) : tile_at(job, t, group);
    compute(job, worker, tile);
    for (int s = 0; s < pass->sinks; s++) {
      const formula_sink_t *sink = &pass->sink[s];
      fold_tile(source_of(job, worker, sink), sink->kind == FORMULA_SUM, values[s], errors[s], tile.rows, tile.columns);
    }
  }
  for (int s = 0; s < pass->sinks; s++) {
    const formula_sink_t *sink = &pass->sink[s];
    const bool sums = sink->kind == FORMULA_SUM;
    for (int64_t k = 0; k < lanes; k++) {
      double value = values[s][k], error = errors[s][k];
      for (int64_t c = k + lanes; c < cells; c += lanes) merge(sums, &value, &error, values[s][c], errors[s][c]);
      const int64_t lane = (job->by_rows ? first.i : first.j) + k;
      if (job->partial) {
        double *partial = partial_of(job, segment, s, lane);
        partial[0] = value, partial[1] = error;
      } else {
        merge(sums, cell_of(job, &sink->out, lane), cell_of(job, &sink->error, lane), value, error);
      }
    }
  }
}

static void fold_items(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const job_t *job = context;
  worker_t worker;
  start(job, &worker);
  for (int64_t item = begin; item < end; item++) fold_item(job, &worker, item / job->segments, item % job->segments);
}

static bool run_folds(job_t *job) {
  const formula_pass_t *pass = job->pass;
  const int64_t groups = job->by_rows ? job->down : job->across, along = job->by_rows ? job->across : job->down;
  const int64_t work = along * job->rows * job->columns * job->cost;
  job->lanes = job->by_rows ? pass->M : pass->N;
  job->segments = least(least(NUMLET_MAX_PARTS / groups, along), work / SEGMENT_WORK);
  if (job->segments <= 1) {
    job->segments = 1;
    numlet_parallel(groups, work, fold_items, job);
    return true;
  }
  job->partial = malloc(2 * sizeof(double) * (size_t)(job->segments * pass->sinks * job->lanes));
  if (!job->partial) return false;
  numlet_parallel(groups * job->segments, work / job->segments, fold_items, job);
  for (int64_t segment = 0; segment < job->segments; segment++) {
    for (int s = 0; s < pass->sinks; s++) {
      const formula_sink_t *sink = &pass->sink[s];
      for (int64_t lane = 0; lane < job->lanes; lane++) {
        const double *partial = partial_of(job, segment, s, lane);
        merge(sink->kind == FORMULA_SUM, cell_of(job, &sink->out, lane), cell_of(job, &sink->error, lane), partial[0],
              partial[1]);
      }
    }
  }
  free(job->partial);
  return true;
}

bool formula_run(const formula_pass_t *pass) {
  if (pass->M == 0 || pass->N == 0) return true;
  job_t job = {.pass = pass, .cost = pass->inputs + pass->sinks};
  for (int k = 0; k < pass->instructions; k++) job.cost += pass->code[k].opcode >= FORMULA_CALL ? 4 : 1;
  bool lies_across = false;
  for (int k = 0; k < pass->inputs && pass->M > 1; k++) {
    const numlet_operand_t x = pass->input[k].at;
    lies_across |= x.stride1 != 0 && magnitude(x.stride1) < magnitude(x.stride2);
  }
  const int64_t room = REGISTER_BYTES / sizeof(double) / pass->registers / FORMULA_GROUP * FORMULA_GROUP;
  const int64_t most = least(room, MAX_TILE);
  job.columns = least(pass->N, lies_across ? NARROW_TILE : most);
  job.rows = least(pass->M, most / job.columns);
  // Then a whole tile needs no padding.
  if (job.rows > FORMULA_GROUP && job.rows < pass->M) job.rows -= job.rows % FORMULA_GROUP;
  job.length = padded(job.rows * job.columns);
  job.down = parts_of(pass->M, job.rows);
  job.across = parts_of(pass->N, job.columns);
  if (pass->sink[0].kind == FORMULA_STORE) {
    numlet_parallel(job.down * job.across, job.length * job.cost, store_tiles, &job);
    return true;
  }
  job.by_rows = pass->M == 1 ? pass->sink[0].out.at.stride2 == 0 : pass->sink[0].out.at.stride1 != 0;
  return run_folds(&job);
}
