// A hash table of runs of bytes, with open addresses.
#include <stdlib.h>
#include <string.h>

#include "numlet/base/groups.h"

typedef struct {
  // The bytes themselves if there are at most 8, so that a short key needs no second look. Else a hash of them.
  uint64_t word;
  uint32_t length;
  // The code plus 1, or 0 in a free place.
  uint32_t number;
} entry_t;

typedef struct {
  entry_t *entries;
  // Where the bytes of each code start.
  int64_t *begins;
  int bits;
} table_t;

// A table that fits the cache is kept emptier, as each further probe is a branch that the CPU cannot foresee.
#define SMALL_BITS 14

static inline uint64_t mix(uint64_t word) {
  word *= UINT64_C(0x9e3779b97f4a7c15);
  return (word ^ (word >> 32)) * UINT64_C(0xd6e8feb86659fd93);
}

static inline uint64_t load(const uint8_t *bytes) {
  uint64_t word;
  memcpy(&word, bytes, sizeof word);
  return word;
}

// `room` is how many bytes may be read. The mask takes the machine to be little-endian, as every platform is.
static inline uint64_t word_of(const uint8_t *bytes, const int64_t length, const int64_t room) {
  uint64_t word = 0;
  if (length > 8) {
    for (int64_t k = 0; k + 8 < length; k += 8) word = mix(word ^ load(bytes + k));
    return (word ^ (word >> 32)) + load(bytes + length - 8);
  }
  if (room >= 8) return length > 0 ? load(bytes) & (UINT64_MAX >> (64 - 8 * length)) : 0;
  for (int64_t k = 0; k < length; k++) word |= (uint64_t)bytes[k] << (8 * k);
  return word;
}

// For more than 8 bytes. Keys are short, and a call of memcmp would cost more than the comparison.
static inline bool are_equal(const uint8_t *a, const uint8_t *b, const int64_t length) {
  uint64_t difference = load(a + length - 8) ^ load(b + length - 8);
  for (int64_t k = 0; k + 8 < length; k += 8) difference |= load(a + k) ^ load(b + k);
  return difference == 0;
}

static inline size_t home_of(const uint64_t word, const uint32_t length, const int bits) {
  return (size_t)(mix(word + ((uint64_t)length << 56)) >> (64 - bits));
}

static inline int64_t capacity_of(const int bits) { return INT64_C(1) << (bits - (bits < SMALL_BITS ? 3 : 1)); }

static bool grow(table_t *table, const int bits) {
  if (bits + 5 >= (int)(8 * sizeof(size_t))) return false;
  const size_t size = (size_t)1 << bits;
  int64_t *begins = realloc(table->begins, (size_t)capacity_of(bits) * sizeof *begins);
  if (!begins) return false;
  table->begins = begins;
  entry_t *entries = calloc(size, sizeof *entries);
  if (!entries) return false;
  for (size_t k = 0; table->entries && k < (size_t)1 << table->bits; k++) {
    const entry_t entry = table->entries[k];
    if (entry.number == 0) continue;
    size_t place = home_of(entry.word, entry.length, bits);
    while (entries[place].number != 0) place = (place + 1) & (size - 1);
    entries[place] = entry;
  }
  free(table->entries);
  table->entries = entries;
  table->bits = bits;
  return true;
}

static int64_t fill(table_t *table, const int64_t N, const int64_t total, const uint8_t *bytes, const int32_t *offsets,
                    int32_t *codes, int32_t *firsts) {
  int64_t count = 0;
  for (int64_t i = 0; i < N; i++) {
    const int64_t begin = offsets ? offsets[i] : 8 * i, length = offsets ? offsets[i + 1] - begin : 8;
    if (begin < 0 || length < 0 || begin + length > total) return -1;
    if (count == capacity_of(table->bits) && !grow(table, table->bits + 1)) return -1;
    const uint64_t word = word_of(bytes + begin, length, total - begin);
    const size_t mask = ((size_t)1 << table->bits) - 1;
    for (size_t place = home_of(word, (uint32_t)length, table->bits);; place = (place + 1) & mask) {
      entry_t *entry = table->entries + place;
      if (entry->number == 0) {
        table->begins[count] = begin;
        firsts[count] = (int32_t)i;
        *entry = (entry_t){word, (uint32_t)length, (uint32_t)++count};
      } else if (entry->word != word || entry->length != length ||
                 (length > 8 && !are_equal(bytes + begin, bytes + table->begins[entry->number - 1], length))) {
        continue;
      }
      codes[i] = (int32_t)entry->number - 1;
      break;
    }
  }
  return count;
}

int64_t numlet_groups_distinct(const int64_t N, const int64_t length, const uint8_t *bytes, const int32_t *offsets,
                               int32_t *codes, int32_t *firsts) {
  // An empty array may have no address.
  static const uint8_t NONE[1] = {0};
  table_t table = {NULL, NULL, 0};
  const int64_t count = grow(&table, 8) ? fill(&table, N, length, bytes ? bytes : NONE, offsets, codes, firsts) : -1;
  free(table.entries);
  free(table.begins);
  return count;
}
