// Each draw is by inversion: the first position at which the running sum of the weights exceeds it.
import type { Engine } from '@numlet/base-random';

/** A guide table (Chen and Asau, 1974) starts each search so near its end that it takes two steps on average. */
export function weightedWithReplacement(
  engine: Engine,
  items: ArrayLike<unknown>,
  weights: readonly number[],
  size: number,
): unknown[] {
  const n = weights.length;
  const sums = weights.slice();
  for (let i = 1; i < n; i++) sums[i] += sums[i - 1];
  const total = sums[n - 1];
  const cellsPerSum = n / total;
  // Each cell gets the number of sums in the cells before it, by counting, as a search would branch at random.
  const guide = new Array<number>(n + 2).fill(0);
  for (let i = 0; i < n; i++) guide[Math.floor(sums[i] * cellsPerSum) + 1]++;
  for (let cell = 1; cell <= n; cell++) guide[cell] += guide[cell - 1];
  const out = new Array<unknown>(size);
  for (let i = 0; i < size; i++) {
    const target = engine.unit() * total;
    let j = guide[Math.floor(target * cellsPerSum)];
    j += +(sums[j] <= target);
    while (sums[j] <= target) j++;
    out[i] = items[j];
  }
  return out;
}

/**
 * At least `size` weights must be positive. They are the leaves of a tree of sums. One that is drawn becomes 0, and the
 * sums above it are added afresh: subtracting it would leave an error that could dwarf the rest.
 */
export function weightedWithoutReplacement(
  engine: Engine,
  items: ArrayLike<unknown>,
  weights: readonly number[],
  size: number,
): unknown[] {
  let leaves = 1;
  while (leaves < weights.length) leaves *= 2;
  const tree = new Float64Array(2 * leaves);
  tree.set(weights, leaves);
  for (let node = leaves - 1; node > 0; node--) tree[node] = tree[2 * node] + tree[2 * node + 1];
  const out = new Array<unknown>(size);
  for (let i = 0; i < size; i++) {
    let target = engine.unit() * tree[1];
    let node = 1;
    while (node < leaves) {
      node *= 2;
      // Rounding must not lead into a branch that is empty.
      if (target >= tree[node] && tree[node + 1] > 0) target -= tree[node++];
    }
    out[i] = items[node - leaves];
    tree[node] = 0;
    while ((node >>= 1) > 0) tree[node] = tree[2 * node] + tree[2 * node + 1];
  }
  return out;
}
