// Inputs and slow references for the routines on this core.
import { fc, SPECIALS } from '@numlet/testing';
import {
  lanePositions,
  pick,
  REAL_DTYPES,
  randomDims,
  randomShape,
  randomValue,
  randomView,
  valuesOf,
} from '@numlet/testing/ndarray';

/** The built-in sort of typed arrays has -0 before 0, and NaN last. */
export const sorted = (values) => Float64Array.from(values).sort();

export function compare(a, b) {
  if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  return a === b ? Number(Object.is(b, -0)) - Number(Object.is(a, -0)) : a < b ? -1 : 1;
}

export const identical = (a, b) => a.length === b.length && a.every((value, i) => Object.is(value, b[i]));

/** For references, which cost more than the routines, and are the same on every back end. */
export function once(make) {
  let made = null;
  return () => (made ??= make());
}

const ODD = [...SPECIALS, 0, -0, -Number.MIN_VALUE, -Number.MAX_VALUE];

export const hardNumber = fc.oneof(fc.constantFrom(...ODD), fc.integer({ min: -3, max: 3 }), fc.double());

export const hardValues = (rand, N) =>
  new Float64Array(N).map(() => (rand() < 0.3 ? pick(rand, ODD) : Math.round(40 * rand() - 20)));

export { PATTERNS, patterned } from './patterns.ts';

/** A view of any real dtype and layout, with some special values, and dims for it. */
export function randomCase(rand, { writable = false, minRank = 0 } = {}) {
  const dtype = pick(rand, [pick(rand, REAL_DTYPES), 'float64', 'float64', 'generic']);
  const rate = /float|generic/.test(dtype) && rand() < 0.5 ? 0.1 : 0;
  const value = () => (rand() < rate ? pick(rand, [NaN, Infinity, -Infinity, 0, -0]) : randomValue(rand, dtype));
  const shape = randomShape(rand, minRank);
  const x = randomView(rand, dtype, shape, { writable, value });
  return { x, dims: rand() < 0.2 ? undefined : randomDims(rand, shape.length) };
}

/** The values in row-major order, once each lane is sorted in the view's order. */
export function slowSort(x, dims, sign) {
  const values = valuesOf(x);
  if (sign === 0) return values;
  // Where a row-major position comes in column-major order.
  const transposed = (position) => {
    let result = 0;
    for (const length of x.shape.toReversed()) {
      result = result * length + (position % length);
      position = Math.floor(position / length);
    }
    return result;
  };
  for (const lane of lanePositions(x.shape, dims).lanes) {
    if (x.order === 'column-major') lane.sort((a, b) => transposed(a) - transposed(b));
    const increasing = sorted(lane.map((position) => values[position]));
    for (const [k, position] of lane.entries()) values[position] = increasing.at(sign > 0 ? k : -1 - k);
  }
  return values;
}
