import { close, exact, fc, property, random, ratio, SCALE, test, testBackends } from '@numlet/testing';
import { refusesBadArguments, vector } from '@numlet/testing/collections';
import { call, LAYOUTS, manyIntegers, planted, ragged } from './data.ts';

const RELATIVE = 1e-13;

function oracle(values, correction, toExact = exact, scale = SCALE) {
  const N = BigInt(values.length);
  let [sum, squares] = [0n, 0n];
  for (const value of values.map((x) => toExact(x))) {
    sum += value;
    squares += value * value;
  }
  return ratio(N * squares - sum * sum, scale * scale * N * (N - BigInt(correction)));
}

export function testVariance(name, variance, make) {
  const of = (values, correction = 1) => variance(values.length, correction, make(values), 1);
  const check = (t, values, label, expected = oracle(values, 1)) =>
    close(t, of(values), expected, RELATIVE * expected, label);

  testBackends(`${name} meets its bound for every length, stride and alignment`, (t) => {
    for (const [N, stride, pad] of LAYOUTS) {
      const { args, seen } = vector(make, ragged(N, N), stride, pad);
      const expected = oracle(seen, 0);
      close(t, call(variance, pad, N, 0, args), expected, RELATIVE * expected, `N=${N}, stride ${stride}`);
    }
  });

  testBackends(`${name} survives an offset, a trend, a spike, and data that differs in its last bit`, (t) => {
    const next = random(1);
    const shapes = {
      offset: () => 1e9 + next(),
      trend: (i) => 1e12 + i / 7,
      spike: (i) => (i === 0 ? 1e15 : 1e9 + next()),
      'last bit': () => 0.1 + (next() < 0.5 ? 0 : 2 ** -56),
      'one last bit': (i) => 0.1 + (i === 0 ? 2 ** -56 : 0),
      'squares that overflow': (i) => (i % 2 ? 9e153 : -9e153),
      tiny: () => 1e-150 * next(),
    };
    for (const [label, shape] of Object.entries(shapes)) {
      for (const N of [5, 3001])
        check(
          t,
          Array.from({ length: N }, (_, i) => shape(i)),
          label,
        );
    }
    const values = manyIntegers(1);
    check(
      t,
      values.map((value, i) => 1e15 + value + (i >> 9)),
      'split over threads',
      oracle(
        values.map((value, i) => value + (i >> 9)),
        1,
        BigInt,
        1n,
      ),
    );
  });

  testBackends(`${name} is exactly 0 for equal values, and never negative`, (t) => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    property(
      t,
      fc.property(finite, fc.integer({ min: 2, max: 2100 }), (x, N) => Object.is(of(new Array(N).fill(x)), 0)),
    );
    property(
      t,
      fc.property(fc.array(finite, { minLength: 2, maxLength: 40 }), (values) => of(values) >= 0),
      300,
    );
  });

  testBackends(`${name} is NaN for data that is not finite, and infinite only if out of range`, (t) => {
    for (const special of [NaN, Infinity, -Infinity]) {
      for (const values of [...planted(special), [special]]) t.equal(of(values, 0), NaN);
      t.equal(variance(3, 1, make([special]), 0), NaN);
    }
    t.equal(of([-1.6e308, 1.6e308]), Infinity);
  });

  test(`${name} divides by N - correction, and is NaN unless that and N are positive`, (t) => {
    const x = make([1, 3]);
    const cases = [
      [2, 0, 1],
      [2, 1.5, 4],
      [2, 2, NaN],
      [2, NaN, NaN],
      [1, 1, NaN],
      [0, -1, NaN],
    ];
    for (const [N, correction, expected] of cases) t.equal(variance(N, correction, x, 1), expected);
    t.equal(variance(2 ** 50, 1, x, 0), 0);
    refusesBadArguments(t, variance, [2, 1, x, 1], make, [1]);
    refusesBadArguments(t, variance.ndarray, [2, 1, x, 1, 0], make, [1]);
  });
}
