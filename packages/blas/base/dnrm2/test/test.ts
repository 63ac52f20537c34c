import dnrm2 from '@numlet/blas-base-dnrm2';
import { close, exact, LENGTHS, random, ratio, SCALE, same, test, testBackends, throws } from '@numlet/testing';

testBackends('dnrm2 is right at any size of the elements', (t) => {
  const rand = random(1);
  for (const N of LENGTHS) {
    const x = Float64Array.from({ length: 2 * N }, () => rand() - 0.5);
    const squares = x.reduce((sum, value, i) => (i % 2 ? sum : sum + exact(value) ** 2n), 0n);
    const norm = Math.sqrt(ratio(squares, SCALE * SCALE));
    for (const size of [1, 2 ** 510, 2 ** 1000, 2 ** -500, 2 ** -960]) {
      close(
        t,
        dnrm2(
          N,
          x.map((value) => value * size),
          -2,
        ) / size,
        norm,
        14 * 2 ** -53 * norm,
        `${N} of ${size}`,
      );
    }
  }
  const special = [
    [3 * 5e-324, 4 * 5e-324],
    [1.5e308, 1.5e308],
    [-Infinity, 1],
    [NaN, Infinity],
    [-0, 0],
  ];
  same(
    t,
    special.map((pair) => dnrm2(2, Float64Array.from(pair), 1)),
    [5 * 5e-324, Infinity, Infinity, NaN, 0],
  );
});

test('dnrm2 of nothing is 0, and it refuses bad arguments', (t) => {
  t.equal(dnrm2(0, new Float64Array(0), 1), 0);
  throws(t, () => dnrm2(2, [3, 4], 1), TypeError, /^dnrm2: x/);
  throws(t, () => dnrm2.ndarray(2, new Float64Array(2), 1, 1), RangeError, /^dnrm2: x needs 3/);
});
