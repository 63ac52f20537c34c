import stdev from '@numlet/stats-strided-stdev';
import { close, STRIDES, test, testBackends } from '@numlet/testing';
import { COLLECTIONS, isWide, refusesBadArguments, vector } from '@numlet/testing/collections';

for (const [kind, make] of Object.entries(COLLECTIONS)) {
  testBackends(`stdev on ${kind} of consecutive integers, at any stride and scale`, (t) => {
    for (const scale of isWide(make) ? [1, 2 ** 1000, 2 ** -1000, 2 ** -520] : [1]) {
      for (const [i, stride] of STRIDES.entries()) {
        const N = 2 + 70 * i;
        const { args } = vector(
          make,
          Array.from({ length: N }, (_, j) => (1e6 + j) * scale),
          stride,
          1,
        );
        const expected = stride === 0 ? 0 : Math.sqrt((N * (N + 1)) / 12) * scale;
        close(t, stdev.ndarray(N, 1, ...args), expected, 1e-15 * expected, `${N} by ${stride}, times ${scale}`);
      }
    }
  });
}

test('stdev is 0 for equal values and NaN where the variance is, and refuses bad arguments', (t) => {
  for (const value of [0, 0.1, 1e300]) t.equal(stdev(3, 1, [value, value, value], -1), 0);
  for (const x of [[1], [1, null], [1, Infinity]]) t.equal(stdev(x.length, 1, x, 1), NaN);
  refusesBadArguments(t, stdev, [2, 1, [1, 2], 1], (values) => values, [1]);
});
