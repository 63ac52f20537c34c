#ifndef NUMLET_RANDOM_BASE_RANDU_H
#define NUMLET_RANDOM_BASE_RANDU_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// A generator, xoshiro128**, with the streams of numlet's JavaScript. Seed it or load a state before its first draw.
// It owns no memory, and a copy goes on with the same stream. One thread may use it at a time.
typedef struct {
  uint32_t words[4];
  uint64_t seed;
} numlet_random_t;

// The words that numlet_random_save writes.
#define NUMLET_RANDOM_STATE_LENGTH 7

// Any seed is valid. In JavaScript it is the list of its low word and its high word, or below 2^32 the number itself.
void numlet_random_seed(numlet_random_t *generator, uint64_t seed);

// Seeds from a list of N words. Returns false, with the generator unchanged, if N is below 1.
bool numlet_random_seed_words(numlet_random_t *generator, int64_t N, const uint32_t *seed);

// Goes on from the N words of a `state` of JavaScript's, or of numlet_random_save. Returns false, with the generator
// unchanged, if they are no such state.
bool numlet_random_load(numlet_random_t *generator, int64_t N, const uint32_t *state);

// Writes a state that JavaScript takes too. Its seed is two words, which give the same stream as the original seed.
void numlet_random_save(const numlet_random_t *generator, uint32_t state[NUMLET_RANDOM_STATE_LENGTH]);

// The next 32 random bits.
uint32_t numlet_random_uint32(numlet_random_t *generator);

// A number in [0, 1) with 53 random bits, from the next two words.
double numlet_random_randu(numlet_random_t *generator);

#ifdef __cplusplus
}
#endif

#endif
