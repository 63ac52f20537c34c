/** How many of the sorted values are less than `value`, which is one of them. */
export function lowerBound(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let span = sorted.length; span > 1; ) {
    const half = span >>> 1;
    // No branch, as it could not be predicted.
    low += half * +(sorted[low + half - 1] < value);
    span -= half;
  }
  return low;
}

/** The ranks of sorted values, from 1. Equal values share the mean of theirs. */
export function midranks(sorted: Float64Array): number[] {
  const ranks = new Array<number>(sorted.length);
  for (let start = 0, end = 1; start < sorted.length; end++) {
    if (end < sorted.length && sorted[end] === sorted[start]) continue;
    for (const rank = (start + end + 1) / 2; start < end; start++) ranks[start] = rank;
  }
  return ranks;
}

export function hasTies(ranks: readonly number[]): boolean {
  return ranks.some((rank, i) => rank !== i + 1);
}

export interface Pooled {
  /** The ranks of all values, in increasing order. */
  ranks: number[];
  /** For each sample, the sum of its ranks less the sum that is expected. */
  excesses: number[];
  /** The sum of the squared deviations of the ranks, which ties make smaller. */
  squares: number;
}

/** Ranks several samples together. */
export function pooledRanks(samples: readonly Float64Array[]): Pooled {
  const sorted = new Float64Array(samples.reduce((total, { length }) => total + length, 0));
  let filled = 0;
  for (const sample of samples) {
    sorted.set(sample, filled);
    filled += sample.length;
  }
  const ranks = midranks(sorted.sort());
  const middle = (filled + 1) / 2;
  let squares = 0;
  for (let i = 0; i < filled; i++) squares += (ranks[i] - middle) * (ranks[i] - middle);
  // The excesses are exact, and sum to 0, so the last needs no search.
  const excesses: number[] = [];
  let last = 0;
  for (const sample of samples.slice(0, -1)) {
    let excess = 0;
    for (let i = 0; i < sample.length; i++) excess += ranks[lowerBound(sorted, sample[i])] - middle;
    excesses.push(excess);
    last -= excess;
  }
  excesses.push(last);
  return { ranks, excesses, squares };
}
