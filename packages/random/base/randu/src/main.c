// The seeding, the stored state and the generator of base/random.
#include "numlet/random/base/randu.h"

enum { VERSION = 1, SEED_START = 5 };

static const uint64_t GOLDEN = 0x9e3779b97f4a7c15;

// The output function of SplitMix64.
static uint64_t scramble(uint64_t z) {
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return z ^ z >> 31;
}

// Pairs of words, low one first, fold into one seed.
static uint64_t fold(const int64_t N, const uint32_t *words) {
  uint64_t seed = 0;
  for (int64_t i = 0; i < N; i += 2) {
    const uint64_t high = i + 1 < N ? words[i + 1] : 0;
    seed = (i > 0 ? scramble(seed + GOLDEN) : 0) ^ words[i] ^ high << 32;
  }
  return seed;
}

static void split(const uint64_t bits, uint32_t words[2]) {
  words[0] = (uint32_t)bits;
  words[1] = (uint32_t)(bits >> 32);
}

static uint32_t rotate(const uint32_t word, const int bits) { return word << bits | word >> (32 - bits); }

void numlet_random_seed(numlet_random_t *generator, uint64_t seed) {
  split(scramble(seed + GOLDEN), generator->words);
  split(scramble(seed + 2 * GOLDEN), generator->words + 2);
  generator->seed = seed;
}

bool numlet_random_seed_words(numlet_random_t *generator, int64_t N, const uint32_t *seed) {
  if (N < 1) return false;
  numlet_random_seed(generator, fold(N, seed));
  return true;
}

bool numlet_random_load(numlet_random_t *generator, int64_t N, const uint32_t *state) {
  if (N <= SEED_START || state[0] != VERSION || !(state[1] | state[2] | state[3] | state[4])) return false;
  // The state of a Mersenne Twister starts with a 1 too, followed by the counts 3 and 624.
  if (state[1] == 3 && state[2] == 624) return false;
  for (int i = 0; i < 4; i++) generator->words[i] = state[i + 1];
  generator->seed = fold(N - SEED_START, state + SEED_START);
  return true;
}

void numlet_random_save(const numlet_random_t *generator, uint32_t state[NUMLET_RANDOM_STATE_LENGTH]) {
  state[0] = VERSION;
  for (int i = 0; i < 4; i++) state[i + 1] = generator->words[i];
  split(generator->seed, state + SEED_START);
}

uint32_t numlet_random_uint32(numlet_random_t *generator) {
  uint32_t *const words = generator->words;
  const uint32_t a = words[0], b = words[1], c = words[2] ^ a, d = words[3] ^ b;
  words[0] = a ^ d;
  words[1] = b ^ c;
  words[2] = c ^ b << 9;
  words[3] = rotate(d, 11);
  return rotate(b * 5, 7) * 9;
}

double numlet_random_randu(numlet_random_t *generator) {
  const uint32_t high = numlet_random_uint32(generator) >> 5;
  const uint32_t low = numlet_random_uint32(generator) >> 6;
  return (high * 67108864.0 + low) / 9007199254740992.0;
}
