// What the tests of the signal and interpolate packages share.
import { setBackend } from '@numlet/base-native';
import { close, random, same } from '@numlet/testing';
import { describeView, pick, randomView, sameArray, slowScan } from '@numlet/testing/ndarray';

export { samples } from '../../../fft/fourier/test/samples.ts';

/** Asserts the values that a table has of a result, to a fraction of the largest. */
export function agrees(t, actual, { length, scale, at, values }, fraction, label) {
  t.equal(actual.length, length, `${label}: length`);
  for (const [k, i] of at.entries()) close(t, actual[i], values[k], fraction * scale, `${label}: element ${i}`);
}

/** Asserts each element to an absolute bound. */
export function allClose(t, actual, expected, bound, label = 'elements') {
  t.equal(actual.length, expected.length, `${label}: length`);
  const i = Array.from(expected).findIndex(
    (value, k) => !Object.is(actual[k], value) && !(Math.abs(actual[k] - value) <= bound),
  );
  if (i >= 0) close(t, actual[i], expected[i], bound, `${label}: element ${i}`);
}

/** Asserts that a call gives the same bits as it does in JavaScript, to which it then leaves the back end. */
export function sameInJavaScript(t, call) {
  const found = call();
  setBackend('js');
  try {
    same(t, found, call(), 'the bits of the JavaScript loop');
  } finally {
    setBackend();
  }
}

/** Asserts that `f(x, { dim })` does to each lane, in any layout and dtype, what it does to a Float64Array. */
export function treatsLanesAlike(t, f, length, singleError = 0) {
  const rand = random(5);
  for (const others of [[], [1], [2], [3], [7], [19], [2, 3], [3, 1], [0]]) {
    for (const dtype of ['float64', pick(rand, ['float32', 'int16', 'generic'])]) {
      const dim = Math.floor(rand() * (others.length + 1));
      const x = randomView(rand, dtype, others.toSpliced(dim, 0, length));
      const found = f(x, { dim });
      const expected = slowScan(x, [dim], (lane) => Array.from(f(Float64Array.from(lane), {})));
      const isSingle = dtype === 'float32';
      t.equal(found.dtype, isSingle ? 'float32' : 'float64');
      const isAlike = (a, b) => Object.is(a, b) || (isSingle && Math.abs(a - Math.fround(b)) <= singleError);
      sameArray(t, found, x.shape, expected, describeView(x), isAlike);
    }
  }
}
