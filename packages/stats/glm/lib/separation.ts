// Which columns to name when there is separation.
import { vectorOf } from '@numlet/base-linalg';
import { type Basis, type Data, times } from '@numlet/base-regression';
import type { Family } from './families.js';

/** Whether some threshold of column j has only rows at one limit of y above it, and only rows at the other below. */
function separatesAlone({ most }: Family, { design, y, weights, formula }: Data, j: number): boolean {
  return [1, -1].some((sign) => {
    // With no intercept, the threshold can only be 0.
    let [highest, lowest] = formula.intercept ? [-Infinity, Infinity] : [0, 0];
    for (let i = 0; i < y.length; i++) {
      if (weights?.[i] === 0) continue;
      if (y[i] < most) highest = Math.max(highest, sign * design.get(i, j));
      if (y[i] > 0) lowest = Math.min(lowest, sign * design.get(i, j));
    }
    return highest <= lowest && Number.isFinite(highest - lowest);
  });
}

/**
 * The columns that separate on their own, or if there are none, those that the `direction` of escape combines. The
 * intercept is named only if it is alone. The data's design must be as it was read.
 */
export function separatingNames(
  family: Family,
  data: Data,
  { inverse, kept }: Basis,
  direction: Float64Array,
): string[] {
  const { names, intercept } = data.formula;
  const sizes = times(inverse, vectorOf(direction)).data.map(Math.abs);
  const largest = Math.max(...sizes);
  const moved = kept.filter((j, k) => (j > 0 || !intercept) && sizes[k] > 1e-5 * largest);
  const alone = moved.filter((j) => separatesAlone(family, data, j));
  return (alone.length > 0 ? alone : moved.length > 0 ? moved : [0]).map((j) => names[j]);
}
