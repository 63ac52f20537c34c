// The least and the greatest of each group, and their rows.
import { grouped } from './routine.js';
import type { Grouped, GroupedPosition, Rows } from './types.js';

/** `sign` is 1 for the greatest, and -1 for the least. A group with no value has NaN. */
export function extremesOf({ x, codes, size, skipNaN, weights }: Rows, sign: number): Float64Array {
  const best = new Float64Array(size).fill(-Infinity);
  const hasValue = new Uint8Array(size);
  for (let i = 0; i < x.length; i++) {
    const value = sign * x[i];
    const code = codes[i];
    // Most rows end here. Math.max then keeps a NaN, and puts 0 above -0.
    if (value < best[code] || (skipNaN && value !== value) || weights?.[i] === 0) continue;
    best[code] = Math.max(best[code], value);
    hasValue[code] = 1;
  }
  return best.map((value, code) => (hasValue[code] ? sign * value : NaN));
}

/** The first row of each group that has its extreme. If every row is left out, the first of all. */
function positionsOf(rows: Rows, sign: number): Float64Array {
  const { x, codes, size, weights } = rows;
  const best = extremesOf(rows, sign);
  const first = new Float64Array(size).fill(-1);
  const found = first.slice();
  for (let i = x.length - 1; i >= 0; i--) {
    const code = codes[i];
    first[code] = i;
    if ((x[i] === best[code] || (x[i] !== x[i] && best[code] !== best[code])) && weights?.[i] !== 0) found[code] = i;
  }
  return found.map((row, code) => (row < 0 ? first[code] : row));
}

export function groupedExtreme(routine: 'groupedMin' | 'groupedMax'): Grouped {
  return grouped(routine, { ofColumn: (rows) => extremesOf(rows, routine === 'groupedMax' ? 1 : -1) });
}

export function groupedPosition(routine: 'groupedArgmin' | 'groupedArgmax'): GroupedPosition {
  return grouped(routine, {
    dtype: 'int32',
    ofColumn: (rows) => positionsOf(rows, routine === 'groupedArgmax' ? 1 : -1),
  });
}
