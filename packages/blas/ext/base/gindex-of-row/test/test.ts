import gindexOfRow from '@numlet/blas-ext-base-gindex-of-row';
import { fc, property, test, throws } from '@numlet/testing';
import { COLLECTIONS } from '@numlet/testing/collections';

test('gindexOfRow finds the first match, in either order and any kind of array', (t) => {
  const row = fc.array(fc.constantFrom(0, 1, 1, NaN), { minLength: 3, maxLength: 3 });
  const kind = fc.constantFrom(...Object.values(COLLECTIONS));
  const holds = (rows, x, makeA, makeX) => {
    const expected = rows.findIndex((values) => values.every((value, j) => value === x[j]));
    const [M, columns] = [rows.length, x.flatMap((_, j) => [...rows.map((values) => values[j]), 9])];
    return [
      gindexOfRow('row-major', M, 3, makeA(rows.flat()), 3, makeX(x), 1),
      gindexOfRow('column-major', M, 3, makeA(columns), M + 1, makeX(x.toReversed()), -1),
      gindexOfRow.ndarray(M, 3, makeA(rows.flat().reverse()), -3, -1, 3 * M - 1, makeX([9, ...x]), 1, 1),
    ].every((found) => found === expected);
  };
  property(t, fc.property(fc.array(row, { maxLength: 20, size: 'max' }), row, kind, kind, holds), 300);
  t.equal(gindexOfRow('row-major', 2, 0, [], 1, [], 1), -1);
});

test('gindexOfRow refuses bad arguments', (t) => {
  const A = [1, 2, 3, 4];
  throws(t, () => gindexOfRow('C', 2, 2, A, 2, A, 1), TypeError, /^gindexOfRow: order/);
  throws(t, () => gindexOfRow('row-major', 2, 2, A, 1, A, 1), RangeError, /^gindexOfRow: LDA/);
  throws(t, () => gindexOfRow('row-major', 3, 2, A, 2, A, 1), RangeError, /^gindexOfRow: A needs 6/);
  throws(t, () => gindexOfRow('row-major', 2, 2, A, 2, [1], 1), RangeError, /^gindexOfRow: x needs 2/);
});
