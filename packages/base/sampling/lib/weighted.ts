// Each draw is by inversion: the first position at which the running sum of the weights exceeds it.
import type { Engine } from '@numlet/base-random';
import type { Positions } from './even.js';

/** A guide table (Chen and Asau, 1974) starts each search so near its end that it takes two steps on average. */
export function weightedPositions(engine: Engine, weights: readonly number[], size: number): Positions {
  const n = weights.length;
  const sums = weights.slice();
  for (let i = 1; i < n; i++) sums[i] += sums[i - 1];
  const total = sums[n - 1];
  const guide = new Array<number>(n + 1);
  for (let i = 0, cell = 0; i < n; i++) {
    for (const last = Math.floor((sums[i] / total) * n); cell <= last; cell++) guide[cell] = i;
  }
  const positions = new Array<number>(size);
  for (let i = 0; i < size; i++) {
    const target = engine.unit() * total;
    let j = guide[Math.floor((target / total) * n)];
    while (sums[j] <= target) j++;
    positions[i] = j;
  }
  return positions;
}

/**
 * At least `size` weights must be positive. They are the leaves of a tree of sums. One that is drawn becomes 0, and the
 * sums above it are added afresh: subtracting it would leave an error that could dwarf the rest.
 */
export function distinctWeightedPositions(engine: Engine, weights: readonly number[], size: number): Positions {
  let leaves = 1;
  while (leaves < weights.length) leaves *= 2;
  const tree = new Float64Array(2 * leaves);
  tree.set(weights, leaves);
  for (let node = leaves - 1; node > 0; node--) tree[node] = tree[2 * node] + tree[2 * node + 1];
  const positions = new Array<number>(size);
  for (let i = 0; i < size; i++) {
    let target = engine.unit() * tree[1];
    let node = 1;
    while (node < leaves) {
      node *= 2;
      // Rounding must not lead into a branch that is empty.
      if (target >= tree[node] && tree[node + 1] > 0) target -= tree[node++];
    }
    positions[i] = node - leaves;
    tree[node] = 0;
    while ((node >>= 1) > 0) tree[node] = tree[2 * node] + tree[2 * node + 1];
  }
  return positions;
}
