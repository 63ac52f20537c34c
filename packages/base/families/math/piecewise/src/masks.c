#include "numlet/base/piecewise.h"

#define PIECEWISE_KERNEL "numlet/base/piecewise/where.h"
#include "numlet/base/piecewise/both.h"

void numlet_block_dwhere(const numlet_block_t *whole) { numlet_elementwise(whole, 1, NUMLET_PICK(where64_for)); }
void numlet_block_swhere(const numlet_block_t *whole) { numlet_elementwise(whole, 1, NUMLET_PICK(where32_for)); }

#define NUMLET_KERNEL "numlet/base/piecewise/narrow.h"
#include "numlet/base/native/each_backend.h"

#define PREDICATE_NAME equal
#define PREDICATE_TEST(x, y) ((x) == (y))
#include "numlet/base/piecewise/comparison.h"

#define PREDICATE_NAME not_equal
#define PREDICATE_TEST(x, y) ((x) != (y))
#include "numlet/base/piecewise/comparison.h"

#define PREDICATE_NAME less
#define PREDICATE_TEST(x, y) ((x) < (y))
#include "numlet/base/piecewise/comparison.h"

#define PREDICATE_NAME less_equal
#define PREDICATE_TEST(x, y) ((x) <= (y))
#include "numlet/base/piecewise/comparison.h"

// An infinity less itself is NaN.
#define PREDICATE_NAME is_finite
#define PREDICATE_TEST(x, same) ((x) - (same) == 0)
#include "numlet/base/piecewise/comparison.h"

#define PREDICATE_TYPED and
#define PREDICATE_ELEMENT uint8_t
#define PREDICATE_TEST(x, y) (((x) != 0) & ((y) != 0))
#include "numlet/base/piecewise/predicate.h"
#undef PREDICATE_TEST

#define PREDICATE_TYPED or
#define PREDICATE_ELEMENT uint8_t
#define PREDICATE_TEST(x, y) (((x) | (y)) != 0)
#include "numlet/base/piecewise/predicate.h"
#undef PREDICATE_TEST

#define PREDICATE_TYPED not
#define PREDICATE_ELEMENT uint8_t
#define PREDICATE_TEST(x, same) ((void)(same), (x) == 0)
#include "numlet/base/piecewise/predicate.h"
#undef PREDICATE_TEST

static void swapped(numlet_piecewise_t *compare, const numlet_block_t *whole) {
  const numlet_block_t block = {whole->M, whole->N, whole->out, {whole->in[1], whole->in[0]}};
  compare(&block);
}

void numlet_block_dgreater(const numlet_block_t *whole) { swapped(numlet_block_dless, whole); }
void numlet_block_sgreater(const numlet_block_t *whole) { swapped(numlet_block_sless, whole); }
void numlet_block_dgreater_equal(const numlet_block_t *whole) { swapped(numlet_block_dless_equal, whole); }
void numlet_block_sgreater_equal(const numlet_block_t *whole) { swapped(numlet_block_sless_equal, whole); }

// Only NaN differs from itself.
void numlet_block_dis_nan(const numlet_block_t *whole) { numlet_block_dnot_equal(whole); }
void numlet_block_sis_nan(const numlet_block_t *whole) { numlet_block_snot_equal(whole); }
