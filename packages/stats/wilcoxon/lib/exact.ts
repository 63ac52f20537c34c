/** There are 2^n patterns of signs, and float64 can count those of this many ranks. */
export const MOST_EXACT = 1000;

/** For each sum up to `limit`, the number of subsets of the increasing integers that have it. */
function subsetSums(steps: readonly number[], limit: number): Float64Array {
  const counts = new Float64Array(limit + 1);
  counts[0] = 1;
  let reach = 0;
  for (const step of steps) {
    reach = Math.min(reach + step, limit);
    for (let sum = reach; sum >= step; sum--) counts[sum] += counts[sum - step];
  }
  return counts;
}

/** Up to this many ranks the exact test is the default, and the counts for 1 to n are kept: 90 kB in all at most. */
export const USUALLY_EXACT = 50;

const kept: Float64Array[] = [];

/** With random signs, the probabilities that the positive ranks sum to less than `sum`, and to just that. */
export function signedRankTail(ranks: readonly number[], sum: number, isPlain: boolean): [number, number] {
  const n = ranks.length;
  const scale = ranks.every(Number.isInteger) ? 1 : 2;
  const limit = scale * sum;
  const counts =
    isPlain && n <= USUALLY_EXACT
      ? (kept[n] ??= subsetSums(ranks, (n * (n + 1)) >> 2))
      : subsetSums(
          ranks.map((rank) => scale * rank),
          limit,
        );
  let below = 0;
  for (let i = 0; i < limit; i++) below += counts[i];
  return [below / 2 ** n, counts[limit] / 2 ** n];
}
