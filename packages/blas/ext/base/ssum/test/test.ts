import ssum from '@numlet/blas-ext-base-ssum';
import { exactSum, LENGTHS, random, STRIDES, test, testBackends } from '@numlet/testing';
import { refusesBadArguments, vector } from '@numlet/testing/collections';

const make = (values) => Float32Array.from(values);

testBackends('ssum is the exact sum, rounded to float32', (t) => {
  const rand = random(1);
  for (const [i, N] of LENGTHS.entries()) {
    const { args, seen } = vector(
      make,
      Array.from({ length: N }, () => rand() - 0.5),
      STRIDES[i % 5],
      i % 2,
    );
    t.equal(ssum.ndarray(N, ...args), Math.fround(exactSum(seen)), `N=${N}`);
  }
  t.equal(ssum(3, make([3e38, 3e38, -3e38]), -1), Math.fround(3e38));
  t.equal(ssum(2, make([3e38, 3e38]), 1), Infinity);
});

test('ssum is 0 if N <= 0, and refuses bad arguments', (t) => {
  t.equal(ssum(0, make([]), 1), 0);
  refusesBadArguments(t, ssum, [2, make([1, 2]), 1], make);
});
