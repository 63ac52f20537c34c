#include "numlet/base/random_fill.h"

// The draws of one pass, which stay in the first cache, and room for the rest of a last vector.
enum { BLOCK = 512, PADDING = 4 };

static const double SQRT2 = 1.4142135623730951, LN2 = 0.6931471805599453;
static const double ATANH[] = {1, 1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17, 1.0 / 19};

// The numerators and denominators of algorithm AS 241 (Wichura, 1988), from power 0 upward.
static const double CENTRE[2][8] = {{3.3871328727963665, 133.14166789178438, 1971.5909503065513, 13731.69376550946,
                                     45921.95393154987, 67265.7709270087, 33430.57558358813, 2509.0809287301227},
                                    {1, 42.31333070160091, 687.1870074920579, 5394.196021424751, 21213.794301586597,
                                     39307.89580009271, 28729.085735721943, 5226.495278852854}};
static const double NEAR_TAIL[2][8] = {
    {1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045, 1.2704582524523684,
     0.2417807251774506, 0.022723844989269184, 0.0007745450142783414},
    {1, 2.053191626637759, 1.6763848301838038, 0.6897673349851, 0.14810397642748008, 0.015198666563616457,
     0.0005475938084995345, 1.0507500716444169e-9}};
static const double FAR_TAIL[2][8] = {
    {6.657904643501103, 5.463784911164114, 1.7848265399172913, 0.29656057182850487, 0.026532189526576124,
     0.0012426609473880784, 2.7115555687434876e-5, 2.0103343992922881e-7},
    {1, 0.599832206555888, 0.1369298809227358, 0.014875361290850615, 0.0007868691311456133, 1.8463183175100548e-5,
     1.421511758316446e-7, 2.0442631033899397e-15}};

// The series of base/variates: the odd and the even terms of its logarithm, and then of its exponential.
static const double LN_ODD[] = {2.0 / 3, 2.0 / 7, 2.0 / 11, 2.0 / 15, 2.0 / 19};
static const double LN_EVEN[] = {2.0 / 5, 2.0 / 9, 2.0 / 13, 2.0 / 17};
static const double EXP_ODD[] = {1.0 / 6, 1.0 / 120, 1.0 / 5040, 1.0 / 362880, 1.0 / 39916800, 1.0 / 6227020800};
static const double EXP_EVEN[] = {1.0 / 2, 1.0 / 24, 1.0 / 720, 1.0 / 40320, 1.0 / 3628800, 1.0 / 479001600};
static const double LN2_HIGH = 0.6931471803691238, LN2_LOW = 1.9082149292705877e-10, LOG2E = 1.4426950408889634;

// Takes `count` steps of xoshiro128**, and keeps the word of each that its output is made from.
static void advance(uint32_t state[4], const int count, uint32_t *raw) {
  uint32_t a = state[0], b = state[1], c = state[2], d = state[3];
#pragma GCC unroll 4
  for (int i = 0; i < count; i++) {
    const uint32_t shifted = b << 9;
    raw[i] = b;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = d << 11 | d >> 21;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}

static inline uint32_t word_of(const uint32_t raw) {
  const uint32_t spread = raw * 5;
  return (spread << 7 | spread >> 25) * 9;
}

#define NUMLET_KERNEL "numlet/base/random_fill/kernel.h"
#include "numlet/base/native/each_backend.h"
#define NUMLET_KERNEL "numlet/base/random_fill/variates.h"
#include "numlet/base/native/each_backend.h"

// Writes n draws, for n up to BLOCK, and may fill their last vector.
typedef void (*draw_t)(uint32_t state[4], int n, double a, double b, double *out);

static void fill(const draw_t draw, const bool is_valid, uint32_t state[4], const int64_t N, const double a,
                 const double b, double *out) {
  if (!is_valid) {
    for (int64_t i = 0; i < N; i++) out[i] = NAN;
    return;
  }
  for (int64_t done = 0; done < N; done += BLOCK) {
    if (N - done >= BLOCK) {
      draw(state, BLOCK, a, b, out + done);
    } else {
      double rest[BLOCK + PADDING];
      draw(state, (int)(N - done), a, b, rest);
      memcpy(out + done, rest, (size_t)(N - done) * sizeof *rest);
    }
  }
}

// The draws of one thread's turn. Each takes two words.
enum { PART = 16384 };

// The bits of x^(2 PART) modulo the generator's characteristic polynomial, from the lowest.
static const uint32_t JUMP[4] = {0x7f0861fd, 0xa1ea4d71, 0xa2327f56, 0x668140b3};

// Moves the state on by a part's words in 128 steps, as Haramoto and others do (2008).
static void jump(uint32_t state[4]) {
  uint32_t sum[4] = {0}, unused;
  for (int bit = 0; bit < 128; bit++) {
    const uint32_t mask = 0 - (JUMP[bit / 32] >> bit % 32 & 1);
    for (int k = 0; k < 4; k++) sum[k] ^= state[k] & mask;
    advance(state, 1, &unused);
  }
  memcpy(state, sum, sizeof sum);
}

typedef struct {
  draw_t draw;
  double a, b, *out;
  uint32_t starts[NUMLET_MAX_PARTS][4];
} parts_t;

static void fill_parts(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const parts_t *job = context;
  uint32_t state[4];
  memcpy(state, job->starts[begin], sizeof state);
  fill(job->draw, true, state, (end - begin) * PART, job->a, job->b, job->out + begin * PART);
}

// For a method that takes two words for every draw, so that the state at which each part starts is known.
static void fill_on_threads(const draw_t draw, const bool is_valid, uint32_t state[4], int64_t N, const double a,
                            const double b, double *out) {
  while (is_valid && N >= 2 * PART) {
    const int64_t parts = N / PART < NUMLET_MAX_PARTS ? N / PART : NUMLET_MAX_PARTS;
    parts_t job = {.draw = draw, .a = a, .b = b, .out = out};
    for (int64_t k = 0; k < parts; k++) {
      memcpy(job.starts[k], state, sizeof job.starts[k]);
      jump(state);
    }
    numlet_parallel(parts, 8 * PART, fill_parts, &job);
    N -= parts * PART;
    out += parts * PART;
  }
  fill(draw, is_valid, state, N, a, b, out);
}

void numlet_fill_uniform(uint32_t state[4], int64_t N, double a, double b, double *out) {
  fill_on_threads(NUMLET_PICK(uniform), a < b, state, N, a, b, out);
}

void numlet_fill_normal(uint32_t state[4], int64_t N, double mu, double sigma, double *out) {
  fill_on_threads(NUMLET_PICK(normal), sigma > 0 && !isnan(mu), state, N, mu, sigma, out);
}

void numlet_fill_exponential(uint32_t state[4], int64_t N, double lambda, double *out) {
  fill_on_threads(NUMLET_PICK(exponential), lambda > 0, state, N, lambda, 0, out);
}

void numlet_fill_gamma(uint32_t state[4], int64_t N, double alpha, double beta, double *out) {
  fill(NUMLET_PICK(gamma), alpha > 0 && beta > 0, state, N, alpha, beta, out);
}

void numlet_fill_resample(uint32_t state[4], int64_t N, const double *x, double *out) {
  if (N == 0) return;
  // As `below` in base/random: the low word of the product is kept to a range whose length is a multiple of N.
  const uint64_t words = UINT64_C(1) << 32, limit = words - words % (uint64_t)N;
  uint32_t raw[BLOCK], indices[BLOCK];
  for (int64_t done = 0; done < N;) {
    // No more words than draws are left, so that the state ends just past the last one that is used.
    const int count = N - done < BLOCK ? (int)(N - done) : BLOCK;
    advance(state, count, raw);
    if (NUMLET_PICK(to_indices)(count, raw, (uint32_t)N, (uint32_t)(limit - 1), indices)) {
#pragma GCC unroll 4
      for (int i = 0; i < count; i++) out[done + i] = x[indices[i]];
      done += count;
      continue;
    }
    for (int i = 0; i < count; i++) {
      const uint64_t product = word_of(raw[i]) * (uint64_t)N;
      if ((uint32_t)product < limit) out[done++] = x[product >> 32];
    }
  }
}
