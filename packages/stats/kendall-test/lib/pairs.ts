import type { Ordinal } from '@numlet/base-inference';

/** The concordant pairs less the discordant ones, in n log n steps. */
export function scoreOf(x: Ordinal, y: Ordinal): number {
  // A counting sort puts the levels of y in the order of x.
  let filled = 0;
  const ends = x.counts.map((count) => (filled += count) - count);
  const partners = new Int32Array(filled);
  for (let k = 0; k < filled; k++) partners[ends[x.levels[k]]++] = y.levels[k];

  // Fenwick's tree counts the lower levels of y among the earlier levels of x.
  const tree = new Int32Array(y.counts.length + 1);
  const seen = new Int32Array(y.counts.length);
  let score = 0;
  let start = 0;
  for (const end of ends) {
    for (let k = start; k < end; k++) {
      let below = 0;
      for (let node = partners[k]; node > 0; node -= node & -node) below += tree[node];
      const above = start - below - seen[partners[k]];
      score += below - above;
    }
    for (; start < end; start++) {
      seen[partners[start]]++;
      for (let node = partners[start] + 1; node < tree.length; node += node & -node) tree[node]++;
    }
  }
  return score;
}

/** The probabilities that a random order of n values has fewer than `limit` inversions, and just so many. */
export function inversionTail(n: number, limit: number): [beyond: number, at: number] {
  // Value j adds from 0 to j - 1 inversions, each as likely.
  const masses = new Float64Array(limit + 1);
  masses[0] = 1;
  for (let j = 2; j <= n; j++) {
    const last = Math.min(limit, (j * (j - 1)) / 2);
    for (let k = 1; k <= last; k++) masses[k] += masses[k - 1];
    for (let k = last; k >= 0; k--) masses[k] = (k < j ? masses[k] : masses[k] - masses[k - j]) / j;
  }
  return [masses.subarray(0, limit).reduce((sum, mass) => sum + mass, 0), masses[limit]];
}

/** The pairs of elements that differ. */
export function untiedPairs(counts: readonly number[], n: number): number {
  return counts.reduce((sum, count) => sum + count * (n - count), 0) / 2;
}

/** The variance of the score over all pairings, given the ties, as a sum of terms that are never negative. */
export function varianceOf(x: Ordinal, y: Ordinal): number {
  const n = x.levels.length;
  // The ordered triples that are not all tied.
  const triplesOf = ({ counts }: Ordinal): number => counts.reduce((sum, t) => sum + t * (n - t) * (n + t - 3), 0);
  const ofPairs = (2 * untiedPairs(x.counts, n) * untiedPairs(y.counts, n)) / (n * (n - 1));
  return n > 2 ? ofPairs + (triplesOf(x) * triplesOf(y)) / (9 * n * (n - 1) * (n - 2)) : ofPairs;
}
