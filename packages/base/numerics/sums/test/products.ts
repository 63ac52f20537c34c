import { close, exact, fc, property, ratio, SCALE, STRIDES, test, testBackends } from '@numlet/testing';
import { isWide, refusesBadArguments, vector } from '@numlet/testing/collections';
import { call, LAYOUTS, manyIntegers, planted, ragged, U } from './data.ts';

/** The exact sum of (x - meanX)(y - meanY) over a whole divisor, and the error allowed. */
function oracle(x, y, meanX, meanY, divisor) {
  const [centreX, centreY] = [exact(meanX), exact(meanY)];
  const total = x.reduce((sum, value, i) => sum + (exact(value) - centreX) * (exact(y[i]) - centreY), 0n);
  const magnitude = x.reduce((sum, value, i) => sum + Math.abs((value - meanX) * (y[i] - meanY)), 0);
  return [ratio(total, SCALE * SCALE * BigInt(divisor)), (24 * U * magnitude) / divisor];
}

// The exact answers are slow, and the same for every back end.
const known = new Map();

/** What a dot product and a covariance share. `run(pad, N, x, y)` calls the routine with these means and divisor. */
function testProducts(name, make, run, meanX, meanY, divisor) {
  const of = (x, y) => run(0, x.length, [make(x), 1], [make(y), 1]);

  testBackends(`${name} meets its bound for every length, stride and alignment`, (t) => {
    for (const [i, [N, stride, pad]] of LAYOUTS.entries()) {
      const x = vector(make, ragged(N, N), stride, pad);
      const y = vector(make, ragged(N, -N), stride === 1 ? 1 : STRIDES[i % 5], pad);
      const key = `${i} ${meanX} ${isWide(make)}`;
      if (!known.has(key)) known.set(key, oracle(x.seen, y.seen, meanX, meanY, divisor(N)));
      close(t, run(pad, N, x.args, y.args), ...known.get(key), `N=${N}, stride ${stride}`);
    }
  });

  testBackends(`${name} is exact on whole numbers`, (t) => {
    const plain = (x, y) => x.reduce((sum, value, i) => sum + (value - meanX) * (y[i] - meanY), 0) / divisor(x.length);
    const whole = fc.integer({ min: -9999, max: 9999 });
    const claim = (pairs) => {
      const [x, y] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      return Object.is(of(x, y), plain(x, y));
    };
    property(
      t,
      fc.property(fc.array(fc.tuple(whole, whole), { minLength: 1, maxLength: 300, size: 'max' }), claim),
      20,
    );
    if (ArrayBuffer.isView(make([]))) {
      const [x, y] = [manyIntegers(1), manyIntegers(2)];
      t.equal(of(x, y), plain(x, y), 'split over threads');
    }
  });

  testBackends(`${name} follows IEEE 754 for NaN, infinities and -0, and survives an overflow on the way`, (t) => {
    const ones = new Array(300).fill(meanY + 1);
    for (const special of [NaN, Infinity, -Infinity]) for (const x of planted(special)) t.equal(of(x, ones), special);
    t.equal(of([Infinity], [meanY]), NaN);
    t.equal(of([meanX], [meanY - 1]), 0);
    if (isWide(make))
      t.equal(
        of(
          ones.map((_, i) => (i % 2 ? -(2 ** 1023) : 2 ** 1023)),
          ones,
        ),
        0,
      );
  });
}

export function testDot(name, dot, make) {
  testProducts(
    name,
    make,
    (pad, ...args) => call(dot, pad, ...args),
    0,
    0,
    () => 1,
  );

  testBackends(`${name} does not drift over a long vector`, (t) => {
    const N = 2 ** 16;
    const { args, seen } = vector(make, new Array(N).fill(0.1), 1);
    close(t, dot.ndarray(N, ...args, make([1]), 0, 0), N * seen[0], 24 * U * N * seen[0]);
  });

  test(`${name} is 0 if N <= 0, and refuses bad arguments`, (t) => {
    const x = make([1, 2]);
    for (const N of [0, -1]) t.equal(dot(N, x, 1, x, -1), 0);
    refusesBadArguments(t, dot, [2, x, 1, x, 1], make);
    refusesBadArguments(t, dot.ndarray, [2, x, 1, 0, x, 1, 0], make);
  });
}

export function testCovariance(name, covariance, make) {
  testProducts(
    name,
    make,
    (pad, N, x, y) => call(covariance, pad, N, -1, 3, x, -2, y),
    3,
    -2,
    (N) => N + 1,
  );

  testBackends(`${name} divides by N - correction, and is NaN unless that and N are positive`, (t) => {
    const x = make([1, 3]);
    const cases = [
      [2, 0, 1],
      [2, 1.5, 4],
      [2, 2, NaN],
      [2, 3, NaN],
      [2, NaN, NaN],
      [0, -1, NaN],
    ];
    for (const [N, correction, expected] of cases) t.equal(covariance(N, correction, 2, x, 1, 2, x, 1), expected);
    refusesBadArguments(t, covariance, [2, 1, 0, x, 1, 0, x, 1], make, [1, 2, 5]);
    refusesBadArguments(t, covariance.ndarray, [2, 1, 0, x, 1, 0, 0, x, 1, 0], make, [1, 2, 6]);
  });
}
