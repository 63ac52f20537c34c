// A set of ranks, as a bit for each. Every level above the first has a bit for each word below that is not empty, so an
// operation takes one step as a rule, and a logarithmic number at worst. lib/rank-set.ts is its twin.
#ifndef NUMLET_BASE_ORDER_RANK_SET_H
#define NUMLET_BASE_ORDER_RANK_SET_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define SET_LEVELS 6

typedef struct {
  uint64_t *levels[SET_LEVELS];
} rank_set_t;

// The words that a set of the ranks below n needs, at most.
static inline ptrdiff_t set_words(const ptrdiff_t n) { return n / 63 + SET_LEVELS; }

static inline rank_set_t empty_set(uint64_t *words, ptrdiff_t n) {
  rank_set_t set;
  memset(words, 0, (size_t)set_words(n) * sizeof *words);
  for (int level = 0; level < SET_LEVELS; level++, words += n + 1) {
    set.levels[level] = words;
    n /= 64;
  }
  return set;
}

static inline uint64_t bit_of(const uint32_t rank) { return UINT64_C(1) << rank % 64; }

static inline int set_has(const rank_set_t *set, const uint32_t rank) {
  return set->levels[0][rank / 64] >> rank % 64 & 1;
}

// Adds a rank that is absent, or removes one that is present.
static inline void set_toggle(const rank_set_t *set, uint32_t rank) {
  for (int level = 0; level < SET_LEVELS; level++, rank /= 64) {
    uint64_t *word = set->levels[level] + rank / 64;
    *word ^= bit_of(rank);
    if (*word & ~bit_of(rank)) return;
  }
}

// The least member above a rank. There must be one.
static inline uint32_t set_next(const rank_set_t *set, uint32_t rank) {
  int level = 0;
  uint64_t word;
  for (; !(word = set->levels[level][rank / 64] & (~UINT64_C(1) << rank % 64)); level++) rank /= 64;
  rank = rank / 64 * 64 + (uint32_t)__builtin_ctzll(word);
  while (level-- > 0) rank = rank * 64 + (uint32_t)__builtin_ctzll(set->levels[level][rank]);
  return rank;
}

// The greatest member below a rank. There must be one.
static inline uint32_t set_previous(const rank_set_t *set, uint32_t rank) {
  int level = 0;
  uint64_t word;
  for (; !(word = set->levels[level][rank / 64] & (bit_of(rank) - 1)); level++) rank /= 64;
  rank = rank / 64 * 64 + 63 - (uint32_t)__builtin_clzll(word);
  while (level-- > 0) rank = rank * 64 + 63 - (uint32_t)__builtin_clzll(set->levels[level][rank]);
  return rank;
}

#endif
