import allClose from '@numlet/ndarray-all-close';
import { random, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  pick,
  randomNarrower,
  randomShape,
  randomView,
  valuesOf,
} from '@numlet/testing/ndarray';

const partsOf = (value) => (typeof value === 'object' ? [value.re, value.im] : [Number(value), 0]);

test('the answer turns at the greatest distance, for random views of any dtypes', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 6; run++) {
      const shape = run ? randomShape(rand) : [3, 1500];
      const x = randomView(rand, dtype, shape);
      const y = randomView(rand, pick(rand, ALL_DTYPES), randomNarrower(rand, shape));
      const others = valuesOf(y, shape).map(partsOf);
      const distances = valuesOf(x)
        .map(partsOf)
        .map(([a, b], i) => Math.hypot(a - others[i][0], b - others[i][1]));
      const atol = Math.max(0, ...distances);
      t.ok(allClose(x, y, { rtol: 0, atol }) && allClose(y, x, { rtol: 0, atol }), describeView(x));
      if (atol > 0) t.notOk(allClose(x, y, { rtol: 0, atol: atol * 0.999 }), describeView(x));
    }
  }
});

test('y is the reference, and the corners are right', (t) => {
  const big = Number.MAX_VALUE;
  const z = (re, im) => ({ re, im });
  const cases = [
    [9, 10, { rtol: 0.1 }, true],
    [10, 9, { rtol: 0.1 }, false],
    [1 + 9e-6, 1, undefined, true],
    [1 + 2e-5, 1, undefined, false],
    [Infinity, Infinity, { rtol: 0 }, true],
    [1, Infinity, undefined, false],
    [-Infinity, Infinity, { equalNaN: true }, false],
    [[NaN], [null], { equalNaN: true }, true],
    [NaN, NaN, undefined, false],
    [NaN, 1, { equalNaN: true }, false],
    [-big, big, { rtol: 1.5 }, false],
    [-big, big, { rtol: 2 }, true],
    [z(big, 0), z(big, big), undefined, false],
    [z(3, 4.4), z(3, 4), { rtol: 0.1 }, true],
    [z(NaN, 0), z(0, NaN), { equalNaN: true }, true],
    [[], 1, undefined, true],
  ];
  for (const [k, [x, y, options, expected]] of cases.entries()) t.equal(allClose(x, y, options), expected, `case ${k}`);
});

test('bad arguments are refused', (t) => {
  for (const options of [1e-3, { equal_nan: true }, { tol: 1 }, { rtol: '1' }, { atol: null }, { equalNaN: 1 }])
    throws(t, () => allClose(1, 1, options), TypeError, /^allClose: /);
  for (const options of [{ rtol: -1 }, { atol: NaN }]) throws(t, () => allClose(1, 1, options), RangeError);
  throws(t, () => allClose([1, 2], [1, 2, 3]), RangeError);
  throws(t, () => allClose([1]), TypeError);
  throws(t, () => allClose(['a'], ['b'], { equalNaN: true }), TypeError);
});
