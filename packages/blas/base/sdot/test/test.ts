import sdot from '@numlet/blas-base-sdot';
import { exactSum, LENGTHS, random, STRIDES, test, testBackends } from '@numlet/testing';
import { refusesBadArguments, vector } from '@numlet/testing/collections';

const make = (values) => Float32Array.from(values);

testBackends('sdot is the exact dot product, rounded to float32', (t) => {
  const rand = random(1);
  for (const [i, N] of LENGTHS.entries()) {
    const [x, y] = [5, 3].map((k) =>
      vector(
        make,
        Array.from({ length: N }, () => Math.round(1e6 * (rand() - 0.5)) / 1024),
        STRIDES[i % k],
        i % 2,
      ),
    );
    t.equal(
      sdot.ndarray(N, ...x.args, ...y.args),
      Math.fround(exactSum(x.seen.map((value, j) => value * y.seen[j]))),
      `N=${N}`,
    );
  }
  t.equal(sdot(2, make([2 ** 100, 2 ** 100]), 1, make([2 ** 100, -(2 ** 100)]), -1), 0);
});

test('sdot is 0 if N <= 0, and refuses bad arguments', (t) => {
  t.equal(sdot(0, make([]), 1, make([]), 1), 0);
  refusesBadArguments(t, sdot, [2, make([1, 2]), 1, make([1, 2]), 1], make);
});
