import { random, test } from '@numlet/testing';
import { describeView, randomShape, randomView, sameArray, valuesOf, writes } from '@numlet/testing/ndarray';

/** Tests a function of one complex number against `slow`. `dtypes` has its results' for complex128 and complex64. */
export function testComplex(f, slow, dtypes) {
  test(`${f.name} agrees with the reference on random complex views`, (t) => {
    const rand = random(15);
    for (let run = 0; run < 20; run++) {
      const z = randomView(rand, run % 2 ? 'complex64' : 'complex128', randomShape(rand), { writable: true });
      const expected = valuesOf(z).map(slow);
      const result = f(z);
      t.equal(result.dtype, dtypes[run % 2]);
      const rounded = result.dtype === 'float32' ? expected.map(Math.fround) : expected;
      sameArray(t, result, z.shape, rounded, describeView(z));
      if (result.dtype === z.dtype) writes(t, z, expected, () => f.assign(z, z), 'in place');
    }
  });
}
