import describe from '@numlet/stats-describe';
import { close, same, test, testBackends, throws } from '@numlet/testing';
import { tableFromArrays } from 'apache-arrow';
import { TABLES } from '../../../base/families/stats/groups/test/tables.ts';

testBackends('random tables agree with pandas, gaps included', (t) => {
  for (const { columns, describe: expected } of TABLES) {
    const { a, x, w } = columns;
    const matrix = x.map((value, i) => [value, w[i]]);
    const [ofTable, ofMatrix, ofVector] = [{ a, x, w }, matrix, x].map((data) => describe(data));
    for (const [field, values] of Object.entries(expected)) {
      t.deepEqual(Object.keys(ofTable[field]), ['x', 'w']);
      for (const [j, value] of values.entries()) close(t, ofMatrix[field][j], value ?? NaN, 1e-12, field);
      same(t, [ofVector[field], ...Object.values(ofTable[field])], [ofMatrix[field][0], ...ofMatrix[field]]);
    }
  }
});

testBackends('its input is left alone, and an offset costs no digits', (t) => {
  const x = Float64Array.from({ length: 1001 }, (_, i) => 1.7e12 + (i === 500 ? 0 : (-1) ** (i + +(i > 500))));
  const before = x.slice();
  same(t, Object.values(describe(x)), [1001, 0, 1.7e12, 1, 1.7e12 - 1, 1.7e12 - 1, 1.7e12, 1.7e12 + 1, 1.7e12 + 1]);
  same(t, x, before);
  same(t, Object.values(describe([])), [0, 0, ...Array(7).fill(NaN)]);
});

test('Arrow tables and records are tables, and the result prints', (t) => {
  const records = [
    { n: 1, s: 'a', d: new Date(5) },
    { n: 2, s: 'b', d: new Date(9) },
  ];
  t.deepEqual(describe(records).mean, { n: 1.5, d: 7 });
  t.deepEqual(describe(tableFromArrays({ n: Int16Array.of(1, 2), s: ['a', 'b'] })).mean, { n: 1.5 });
  t.match(describe(records).print(), /^ +n +d\ncount +2 +2\n.*\nstdev +0\.707107 +2\.82843\n/s);
});

test('slips are refused', (t) => {
  throws(t, () => describe([1, '2']), TypeError, /x\[1\]/);
  throws(t, () => describe({ a: [1, '2'] }), TypeError, /x\.a\[1\]/);
  throws(t, () => describe({ a: ['1'] }), TypeError, /no column of numbers/);
  throws(t, () => describe([[[1]]]), RangeError, /a vector, a matrix or a table/);
  throws(t, () => describe([1], { dim: 0 }), TypeError, /second argument/);
});
