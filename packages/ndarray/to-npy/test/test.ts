import fromNpy from '@numlet/ndarray-from-npy';
import toNpy from '@numlet/ndarray-to-npy';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  foreign,
  randomShape,
  randomView,
  sameArray,
  valuesOf,
} from '@numlet/testing/ndarray';
import { READ } from '../../../base/families/ndarray/npy/test/files.ts';

test('the bytes are those that NumPy writes', (t) => {
  for (const { name, file } of READ.filter(({ native }) => native))
    same(t, toNpy(fromNpy(file), { version: file[6] }), file, name);
});

testBackends('every view comes back', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 5; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      const bytes = toNpy(run % 2 ? x : foreign(x));
      const y = fromNpy(bytes);
      sameArray(t, y, x.shape, valuesOf(x), describeView(x));
      t.deepEqual(
        [y.dtype, (bytes.length - y.byteLength) % 64],
        [{ generic: 'float64', uint8c: 'uint8' }[dtype] ?? dtype, 0],
      );
    }
  }
});

test('plain data is stored as numbers or booleans, or refused', (t) => {
  same(t, fromNpy(toNpy([1, null, true, 2n])).data, [1, NaN, 1, 2]);
  t.deepEqual(
    [[true, false], []].map((x) => fromNpy(toNpy(x)).dtype),
    ['bool', 'float64'],
  );
  for (const args of [[1], [['1']], [[1, {}]], [[1], { version: 4 }], [[1], { dtype: 'float32' }], ['x.npy', [1]]])
    throws(t, () => toNpy(...args), TypeError, /^toNpy: /);
});
