import crosstab from '@numlet/stats-crosstab';
import { same, test, testBackends, throws } from '@numlet/testing';
import { TABLES } from '../../../base/families/stats/groups/test/tables.ts';

testBackends('random tables agree with pandas, gaps included', (t) => {
  for (const { columns, crosstab: expected, weightedCrosstab } of TABLES) {
    const { a, b, w } = columns;
    t.deepEqual(JSON.parse(JSON.stringify(crosstab(a, b))), expected);
    same(t, crosstab(a, b, { weights: w }).counts.flat(), weightedCrosstab.flat());
  }
});

test('it prints as a table', (t) => {
  const table = crosstab([new Date(0), null], ['x', 'yy'], { weights: [1 / 3, 1234567] });
  const lines = [
    '                             x       yy',
    '1970-01-01T00:00:00.000Z  0.33        0',
    'null                         0  1234567',
  ];
  t.equal(table.print({ digits: 2 }), lines.join('\n'));
  throws(t, () => table.print({ digits: 0 }), TypeError, /digits/);
  t.deepEqual(crosstab([], []), { rows: [], columns: [], counts: [] });
});

test('slips are refused', (t) => {
  const ids = Int32Array.from({ length: 5000 }, (_, i) => i);
  throws(t, () => crosstab(ids, ids), RangeError, /the number of cells/);
  throws(t, () => crosstab([1], [1, 2]), RangeError, /the length of b/);
  throws(t, () => crosstab([1], [1], [2]), TypeError, /options/);
  throws(t, () => crosstab([1], [1], { margins: true }), TypeError, /no option margins/);
  throws(t, () => crosstab([1], [1], { weights: [-1] }), RangeError, /weights/);
});
