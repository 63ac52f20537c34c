import { random, same, test, throws } from '@numlet/testing';
import { describeView, randomShape, randomView, sameArray, valuesOf, writes } from '@numlet/testing/ndarray';
import { checkLengths } from '@numlet/testing/unary';

/** Holds an element-wise function to its scalar one, which has its own tests against mpmath. */
export function testOverArrays(f, scalar) {
  test(`${f.name} is the scalar function at every length, in place and overlapping`, (t) => checkLengths(t, f, scalar));

  test(`${f.name} takes views of any real dtype, and plain data`, (t) => {
    const rand = random(16);
    for (const dtype of ['float64', 'float32', 'int16', 'uint8', 'generic']) {
      const x = randomView(rand, dtype, randomShape(rand));
      const expected = valuesOf(x).map(scalar);
      t.equal(f(x).dtype, dtype.includes('int') ? 'float64' : dtype);
      sameArray(t, f(x), x.shape, expected, describeView(x));
      const out = randomView(rand, 'float64', x.shape, { writable: true });
      writes(t, out, expected, () => f.assign(x, out), describeView(x));
    }
    same(t, f([0.5, null]), [scalar(0.5), NaN]);
    throws(t, () => f({ re: 1, im: 1 }), TypeError);
  });
}
