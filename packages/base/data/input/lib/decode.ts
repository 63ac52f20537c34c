import { type ArrowVector, floatsFor, isStored } from './arrow.js';

/**
 * The same values as arrow-buffers.ts gives, which is `#decode` in Node. That would add a kilobyte to the bundle of every
 * routine, so here a column that needs decoding is left to Arrow's own iterator.
 */
export function decode(column: ArrowVector): ArrayLike<unknown> | ArrowVector {
  if (isStored(column)) return column.toArray();
  let isExact = true;
  const values = floatsFor(column)?.from(column, (value) => {
    const number = Number(value ?? NaN);
    // A BigInt is compared exactly.
    isExact &&= !(number < (value as bigint) || number > (value as bigint));
    return number;
  });
  return values && isExact ? values : column;
}
