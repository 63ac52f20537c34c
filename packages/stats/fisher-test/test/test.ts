import array from '@numlet/ndarray-array';
import fisherTest from '@numlet/stats-fisher-test';
import { fc, property, ratio, same, test, throws } from '@numlet/testing';
import { near, testAgainstTable } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('fisherTest', fisherTest, true);

const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);
const factorial = (k) => (k === 0 ? 1n : BigInt(k) * factorial(k - 1));
const waysOf = (cells) => cells.reduce((ways, count) => ways / factorial(count), factorial(sumOf(cells)));

/** The cells of every table with these totals. */
function* tablesOf(rows, columns, cells = []) {
  const [i, j] = [Math.floor(cells.length / columns.length), cells.length % columns.length];
  if (i === rows.length) return yield cells;
  for (let k = j === columns.length - 1 ? rows[i] : 0; k <= Math.min(rows[i], columns[j]); k++)
    yield* tablesOf(rows.with(i, rows[i] - k), columns.with(j, columns[j] - k), [...cells, k]);
}

test('fisherTest: sums the tables that are no likelier, as exact counting does', (t) => {
  const tables = fc
    .constantFrom([2, 2, 12], [2, 4, 3], [3, 2, 4], [3, 3, 2])
    .chain(([m, n, most]) =>
      fc.array(fc.array(fc.nat(most), { minLength: n, maxLength: n }), { minLength: m, maxLength: m }),
    );
  property(
    t,
    fc.property(tables, (table) => {
      const all = [
        ...tablesOf(
          table.map(sumOf),
          table[0].map((_, j) => sumOf(table.map((row) => row[j]))),
        ),
      ].map(waysOf);
      const own = waysOf(table.flat());
      const total = (list) => list.reduce((sum, ways) => sum + ways, 0n);
      const p = ratio(total(all.filter((ways) => ways <= own)), total(all));
      return Math.abs(fisherTest(table).pValue - p) <= 1e-12 * p;
    }),
    150,
  );
});

test('fisherTest: an empty cell puts the odds ratio at a limit', (t) => {
  const { estimate, ci, statistic } = fisherTest(
    array([
      [5, 0],
      [0, 5],
    ]),
  );
  same(t, [estimate, statistic, ci[1]], [Infinity, Infinity, Infinity]);
  const empty = fisherTest([
    [0, 0],
    [2, 3],
  ]);
  same(t, [empty.pValue, empty.estimate, ...empty.ci], [1, NaN, 0, Infinity]);
  same(
    t,
    fisherTest(
      [
        [1, 2],
        [3, 4],
      ],
      { alpha: 0 },
    ).ci,
    [0, Infinity],
  );
  same(
    t,
    fisherTest(
      [
        [1, 2],
        [3, 4],
      ],
      { alpha: 1, alternative: 'greater' },
    ).ci,
    [Infinity, Infinity],
  );
});

test("fisherTest: in a huge table the interval nears Woolf's", (t) => {
  const { ci } = fisherTest([
    [2e7, 1e7],
    [1e7, 2e7],
  ]);
  near(t, ci[0], 4 * Math.exp(-1.959964 * Math.sqrt(3e-7)), 1e-6);
});

test('fisherTest: refuses what is no table, or too much work', (t) => {
  throws(t, () => fisherTest([[1, 2]]), RangeError, /the number of rows/);
  throws(
    t,
    () =>
      fisherTest([
        [1, 2],
        [1, 2, 3],
      ]),
    RangeError,
    /the length of table\[1\]/,
  );
  throws(
    t,
    () =>
      fisherTest([
        [1, 2],
        [1, 0.5],
      ]),
    TypeError,
    /table\[1\]\[1\] must be/,
  );
  throws(
    t,
    () =>
      fisherTest([
        [1, 2],
        [1, 1e10],
      ]),
    RangeError,
    /the total/,
  );
  throws(t, () => fisherTest(Array(41).fill([1, 2])), RangeError, /each side/);
  throws(t, () => fisherTest(Array(3).fill([1, 2]), { alternative: 'less' }), RangeError, /beyond 2 by 2/);
  throws(
    t,
    () =>
      fisherTest([
        [900, 800, 700],
        [500, 900, 900],
        [700, 700, 600],
      ]),
    RangeError,
    /too large for an exact test; use chi2test/,
  );
});
