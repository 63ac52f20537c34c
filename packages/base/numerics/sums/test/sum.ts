import { close, exactMean, exactSum, fc, property, test, testBackends } from '@numlet/testing';
import { isWide, refusesBadArguments, vector } from '@numlet/testing/collections';
import { call, LAYOUTS, manyIntegers, planted, ragged, U } from './data.ts';

/** What a sum and a mean share. `oracle` is the exact answer, and `weight(N)` the weight of each element in it. */
function testTotal(name, routine, make, oracle, weight, empty) {
  const of = (values) => routine(values.length, make(values), 1);
  const bound = (values, expected) => {
    const magnitude = values.reduce((sum, value) => sum + Math.abs(value) * U, 0) * weight(values.length);
    return 2 * U * Math.abs(expected) + values.length ** 2 * U * magnitude + Number.MIN_VALUE;
  };

  testBackends(`${name} is as good as twice the precision, for every length, stride and alignment`, (t) => {
    for (const [N, stride, pad] of LAYOUTS) {
      const { args, seen } = vector(make, ragged(N, N), stride, pad);
      close(t, call(routine, pad, N, args), oracle(seen), bound(seen, oracle(seen)), `N=${N}, stride ${stride}`);
    }
  });

  testBackends(`${name} keeps small terms among large ones that cancel`, (t) => {
    const claim = (pairs) => {
      const large = pairs.map(([value]) => value * 2 ** 50);
      const values = [...large, ...pairs.map(([, value]) => value), ...large.map((value) => -value)];
      return of(values) === oracle(values);
    };
    const whole = fc.integer({ min: -1000, max: 1000 });
    property(t, fc.property(fc.array(fc.tuple(whole, whole), { minLength: 1, maxLength: 99, size: 'max' }), claim), 40);
  });

  testBackends(`${name} follows IEEE 754 for NaN, infinities and -0`, (t) => {
    for (const special of [NaN, Infinity, -Infinity])
      for (const values of planted(special)) t.equal(of(values), special);
    t.equal(of([Infinity, 1]), Infinity);
    t.equal(of(planted(Infinity)[3].with(200, -Infinity)), NaN);
    for (const N of [1, 3, 300]) t.equal(of(new Array(N).fill(-0)), -0);
    t.equal(of([-0, 0]), 0);
  });

  if (isWide(make)) {
    testBackends(`${name} is not spoilt by an overflow on the way`, (t) => {
      const alternating = Array.from({ length: 301 }, (_, i) => (i % 2 ? -1.5 : 1.5) * 2 ** 1023);
      const cases = [alternating, [1.6e308, 1.6e308], [1e308, 1e308, -1e308], new Array(300).fill(-Number.MAX_VALUE)];
      for (const values of cases) t.equal(of(values), oracle(values));
      t.equal(of([1e308, 1e308, -Infinity]), -Infinity);
    });
  }

  if (ArrayBuffer.isView(make([]))) {
    testBackends(`${name} adds a vector that is split over threads`, (t) => {
      const values = manyIntegers(1);
      const total = values.reduce((sum, value) => sum + value);
      t.equal(of(values), weight(values.length) === 1 ? total : total / values.length);
    });
  }

  test(`${name} answers N <= 0 and a zero stride at once, and refuses bad arguments`, (t) => {
    for (const N of [0, -1]) t.equal(routine(N, make([]), 1), empty);
    t.equal(routine(2 ** 50, make([3]), 0), 3 * 2 ** 50 * weight(2 ** 50));
    refusesBadArguments(t, routine, [2, make([1, 2]), 1], make);
    refusesBadArguments(t, routine.ndarray, [2, make([1, 2]), 1, 0], make);
  });
}

export function testSum(name, sum, make) {
  testTotal(name, sum, make, exactSum, () => 1, 0);
}

export function testMean(name, mean, make) {
  testTotal(name, mean, make, exactMean, (N) => 1 / N, NaN);

  testBackends(`${name} of equal values is that value`, (t) => {
    const value = (isWide(make) ? fc.double : fc.float)({ noNaN: true });
    property(
      t,
      fc.property(value, fc.integer({ min: 1, max: 400 }), (x, N) =>
        Object.is(mean(N, make(new Array(N).fill(x)), 1), x),
      ),
      300,
    );
  });
}
