import array from '@numlet/ndarray-array';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { contents, describeView, pick, randomView, valuesOf } from '@numlet/testing/ndarray';
import { distance, identity, peak } from './matrices.ts';

/** A view of given elements, with random strides and dtype. */
export function viewOf(rand, shape, element) {
  const view = randomView(rand, pick(rand, ['float64', 'float64', 'float32', 'int16', 'generic']), shape, {
    writable: true,
  });
  for (let i = 0; i < shape[0]; i++) {
    if (shape.length === 1) view.set(i, element(i, 0));
    else for (let j = 0; j < shape[1]; j++) view.set(i, j, element(i, j));
  }
  return view;
}

/** Tests that `call`, which gives a list of arrays, treats any view of a positive definite matrix as its copy. */
export function testViews(name, call) {
  testBackends(`${name} takes any view, and leaves it alone`, (t) => {
    const rand = random(5);
    for (let round = 0; round < 24; round++) {
      const n = pick(rand, [1, 2, 3, 6, 11]);
      const A = viewOf(rand, [n, n], (i, j) => (i === j ? 30 + 7 * i : ((i * j + i + j) % 5) - 2));
      const before = contents(A.data);
      const expected = call(array(Float64Array.from(valuesOf(A)), { shape: [n, n] }));
      for (const [k, result] of call(A).entries())
        t.ok(distance(result, expected[k]) <= 1e-13 * peak(expected[k]), describeView(A));
      same(t, contents(A.data), before);
    }
  });
}

/** Tests the refusals that all routines of one matrix share. */
export function testRefusals(name, call, isSquare) {
  testBackends(`${name} refuses a NaN or an infinity, and says where`, (t) => {
    for (const n of [2, 40]) {
      for (const [i, j, value] of [
        [0, 1, NaN],
        [n - 1, 0, -Infinity],
        [1, 1, Infinity],
      ]) {
        const A = identity(n);
        A.set(i, j, value);
        throws(t, () => call(A), RangeError, `${name}: A[${i}][${j}] must be finite, but is ${value}`);
      }
    }
  });

  test(`${name} refuses what is not a real matrix`, (t) => {
    for (const missing of [null, undefined])
      throws(t, () => call([[missing]]), RangeError, /must be finite, but is NaN/);
    for (const value of ['1', { re: 1, im: 1 }])
      throws(t, () => call(array([value], { dtype: 'generic', shape: [1, 1] })), TypeError, /must be a number/);
    for (const bad of [undefined, null, 3, 'A']) throws(t, () => call(bad), TypeError, /A must be an ndarray/);
    throws(t, () => call([1, 2]), RangeError, `${name}: A must be a matrix, but has shape [2]`);
    throws(t, () => call([[[1]]]), RangeError, /A must be a matrix/);
    throws(t, () => call([[1, 2], [3]]), RangeError, /ragged/);
    throws(t, () => call(array([[1]], { dtype: 'complex128' })), TypeError, /the dtype of A/);
    if (isSquare) throws(t, () => call([[1, 2]]), RangeError, `${name}: A must be square, but has shape [1, 2]`);
  });
}
