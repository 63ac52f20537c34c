import dscal from '@numlet/blas-base-dscal';
import {
  indices,
  LENGTHS,
  PARALLEL_LENGTH,
  random,
  SPECIALS,
  STRIDES,
  same,
  test,
  testBackends,
  throws,
} from '@numlet/testing';

testBackends('dscal multiplies the elements that it visits, and no others', (t) => {
  const rand = random(1);
  for (const [N, stride] of [
    ...[0, ...LENGTHS].flatMap((N) => STRIDES.map((stride) => [N, stride])),
    [PARALLEL_LENGTH, 1],
  ]) {
    const x = Float64Array.from({ length: N * Math.abs(stride) + 2 }, (_, i) =>
      i % 9 === 5 ? SPECIALS[i % 7] : rand(),
    );
    const [alpha, expected] = [N % 5 ? -1.01 : 0, x.slice()];
    for (const i of indices(N, stride)) expected[i] *= alpha;
    t.equal(dscal(N, alpha, x, stride), x);
    same(t, x, expected, `${N} by ${stride}`);
  }
});

test('dscal refuses bad arguments', (t) => {
  const x = Float64Array.of(1, 2);
  throws(t, () => dscal(2, null, x, 1), TypeError, /^dscal: alpha/);
  throws(t, () => dscal(2, 2, [1, 2], 1), TypeError, /^dscal: x/);
  throws(t, () => dscal.ndarray(2, 2, x, 1, 1), RangeError, /^dscal: x needs 3/);
  same(t, x, [1, 2]);
});
