import { copyView } from '@numlet/base-copy';
import { viewOf } from '@numlet/base-ndarray';
import array from '@numlet/ndarray-array';
import transpose from '@numlet/ndarray-transpose';
import zeros from '@numlet/ndarray-zeros';
import { random, same, testBackends } from '@numlet/testing';
import { ALL_DTYPES, describeView, pick, randomShape, randomView, valuesOf, writes } from '@numlet/testing/ndarray';

const copyTo = (out, x) => copyView(viewOf('test', 'out', out), viewOf('test', 'x', x));

testBackends('a copy between random views agrees with the reference', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (const shape of [
      randomShape(rand),
      randomShape(rand),
      pick(rand, [
        [33, 35],
        [3, 350],
        [17, 3, 21],
      ]),
    ]) {
      const x = randomView(rand, dtype, shape);
      const out = randomView(rand, rand() < 0.8 ? dtype : 'complex128', shape, { writable: true });
      writes(t, out, valuesOf(x), () => copyTo(out, x), describeView(x));
    }
  }
});

testBackends('a transposed copy is right at the edges of tiles and vectors, and keeps every bit', (t) => {
  for (const Type of [Float64Array, Float32Array, Int32Array, Int16Array, Uint8Array]) {
    const shapes = [
      [8, 131],
      [37, 263],
      [263, 37],
      [3, 1500],
      [1500, 3],
      [7, 200],
      [200, 5],
    ];
    for (const [rows, columns] of Type === Float64Array ? [...shapes, [301, 451]] : shapes) {
      // As floats, these integers would be signalling NaNs.
      const element = (i) => (Type === Int32Array ? 0x7f800001 + i : i);
      const x = array(
        new Type(rows * columns).map((_, i) => element(i)),
        { shape: [rows, columns] },
      );
      const out = zeros([columns, rows], { dtype: x.dtype });
      copyTo(out, transpose(x));
      same(
        t,
        out.data,
        out.data.map((_, i) => element((i % rows) * columns + Math.floor(i / rows))),
        `${x.dtype} ${x.shape}`,
      );
    }
  }
});

testBackends('a long run is split between threads', (t) => {
  const x = new Uint8Array(200_001).map((_, i) => i % 251);
  const out = zeros(x.length, { dtype: 'uint8' });
  copyTo(out, array(x));
  same(t, out.data, x);
});
