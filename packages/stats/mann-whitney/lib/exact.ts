// The distribution of the rank sum of m values out of N. Sums are measured from the least that there can be.

/** Limits on an exact test: the cells of its table, and the additions, which take about a second. */
const MOST_CELLS = 2 ** 24;
const MOST_STEPS = 2 ** 30;

/** Beyond about 100 the subtractions of `untied` cost digits. */
const MOST_UNTIED = 50;

/** The coefficients of the Gaussian binomial: the product of (1 - q^(n + i)) / (1 - q^i) for i from 1 to m. */
function untied(m: number, n: number, limit: number): Float64Array {
  const counts = new Float64Array(limit + 1);
  counts[0] = 1;
  for (let i = 1; i <= m; i++) {
    // Each product is symmetric, and its upper half is copied, as there the recurrence would cancel.
    const degree = i * n;
    const half = Math.min(Math.floor(degree / 2), limit);
    for (let u = half; u >= n + i; u--) counts[u] -= counts[u - n - i];
    for (let u = i; u <= half; u++) counts[u] += counts[u - i];
    for (let u = Math.min(degree, limit); u > half; u--) counts[u] = counts[degree - u];
  }
  return counts;
}

/** Row k counts the ways to choose k of the scores so far, by how far their sum exceeds that of the first k. */
function tied(scores: readonly number[], m: number, limit: number): Float64Array {
  const width = limit + 1;
  const table = new Float64Array((m + 1) * width);
  const reaches = new Array<number>(m + 1).fill(0);
  table[0] = 1;
  for (let i = 0; i < scores.length; i++) {
    for (let k = Math.min(i, m - 1); k >= Math.max(0, m - scores.length + i); k--) {
      const step = scores[i] - scores[k];
      const from = k * width;
      const last = Math.min(reaches[k], limit - step);
      for (let s = 0, to = from + width + step; s <= last; s++) table[to + s] += table[from + s];
      reaches[k + 1] = Math.min(reaches[k] + step, limit);
    }
  }
  return table.subarray(m * width);
}

/**
 * The probabilities that m of the increasing ranks, chosen at random, sum to less than `sum`, and to just that; or
 * undefined if that is too much work.
 */
export function rankSumTail(
  ranks: readonly number[],
  m: number,
  sum: number,
  isTied: boolean,
): [number, number] | undefined {
  const n = ranks.length - m;
  const scale = ranks.every(Number.isInteger) ? 1 : 2;
  const limit = scale * ranks.slice(0, m).reduce((rest, rank) => rest - rank, sum);
  const isShort = !isTied && m <= MOST_UNTIED;
  const cells = (limit + 1) * (isShort ? 1 : m + 1);
  if (cells > MOST_CELLS || cells * (isShort ? m : n) > MOST_STEPS) return undefined;
  const counts = isShort
    ? untied(m, n, limit)
    : tied(
        ranks.map((rank) => scale * rank),
        m,
        limit,
      );
  let below = 0;
  let at = counts[limit];
  for (let s = 0; s < limit; s++) below += counts[s];
  // Over the number of all choices, a factor at a time, as that number may overflow.
  for (let i = 1; i <= m; i++) {
    below = (below * i) / (n + i);
    at = (at * i) / (n + i);
  }
  return [below, at];
}
