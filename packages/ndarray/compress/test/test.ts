import BooleanArray from '@numlet/array-bool';
import compress from '@numlet/ndarray-compress';
import zeros from '@numlet/ndarray-zeros';
import { fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  pick,
  randomShape,
  randomView,
  sameArray,
  subscriptsOf,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';

testBackends('compress agrees with the reference on random views', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 6; run++) {
      const x = randomView(rand, dtype, run < 3 ? [50 * run + 20] : randomShape(rand, 1));
      const dim = Math.floor(rand() * x.ndims);
      const kind = pick(rand, ['bool', 'bool', 'float64', 'uint8', 'generic']);
      const mask = randomView(rand, kind, [x.shape[dim]], { value: () => +(rand() < 0.6) });
      const shape = x.shape.with(dim, valuesOf(mask).filter(Boolean).length);
      const expected = subscriptsOf(x.shape)
        .filter((at) => mask.get(at[dim]))
        .map((at) => x.get(...at));
      sameArray(t, compress(x, mask, { dim }), shape, expected, describeView(x));
      const out = randomView(rand, run === 1 ? 'generic' : dtype, shape, { writable: true });
      writes(t, out, expected, () => compress.assign(x, mask, out, { dim: dim - x.ndims }));
    }
  }
});

testBackends('a vector is filtered as by filter, and nothing beyond the output is written', (t) => {
  const bytes = fc.array(fc.tuple(fc.constantFrom(0, 0, 1, 255), fc.integer({ min: 1, max: 40 })), { size: 'medium' });
  const claim = fc.property(bytes, fc.constantFrom(Float64Array, Float32Array, Int32Array), (runs, Type) => {
    const mask = Uint8Array.from(runs.flatMap(([byte, n]) => new Array(n > 35 ? n : 1).fill(byte)));
    const x = new Type(mask.length).map((_, i) => -1 - i);
    const expected = [...x.filter((_, i) => mask[i]), ...new Array(8).fill(0)];
    const out = new Type(expected.length);
    compress.assign(x, new BooleanArray(mask.buffer), out.subarray(0, -8));
    return `${out}` === `${expected}`;
  });
  property(t, claim);
});

testBackends('a long vector is split between threads', (t) => {
  const rand = random(2);
  const mask = new Uint8Array(270_001).map((_, i) => +(i > 100_000 && rand() < 0.5));
  for (const Type of [Float64Array, Float32Array]) {
    const x = new Type(mask.length).map((_, i) => i);
    same(
      t,
      compress(x, new BooleanArray(mask.buffer)).data,
      x.filter((_, i) => mask[i]),
    );
  }
});

testBackends('an output may overlap either input', (t) => {
  const x = Float64Array.of(1, 2, 3, 4);
  compress.assign(x, [1, 1, 0, 1], x.subarray(1));
  same(t, x, [1, 1, 2, 4]);
  const mask = new BooleanArray([true, true, true]);
  t.deepEqual([...compress.assign(new BooleanArray([false, true, false]), mask, mask)], [false, true, false]);
});

test('plain data serves, and slips are refused', (t) => {
  t.deepEqual(compress(['a', 'b', 'c', 'd'], [2, null, NaN, true]).data, ['a', 'd']);
  for (const mask of [[true], [1, 1, 1], [[1, 1]], zeros([])])
    throws(t, () => compress([1, 2], mask), RangeError, /mask must have shape/);
  throws(t, () => compress([true, false], [5, 6]), TypeError, /comes after x/);
  throws(t, () => compress([1], [1], { axis: 0 }), TypeError, /use dim/);
  throws(t, () => compress.assign([1, 2], [1, 0], zeros(2)), RangeError, /out must have shape/);
});
