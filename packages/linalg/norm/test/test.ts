import norm from '@numlet/linalg-norm';
import array from '@numlet/ndarray-array';
import { close, fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { pick, randomView, sameArray, slowReduce } from '@numlet/testing/ndarray';
import { KINDS, rows, scaled, transposed, withSpectrum } from '../../../base/families/linalg/linalg/test/matrices.ts';

test('norm of a vector has each power, at any scale', (t) => {
  const expected = [
    [undefined, 13],
    [2, 13],
    [1, 19],
    [3, Math.cbrt(1819)],
    [Infinity, 12],
    [-Infinity, 3],
    [-1, 1.5],
    [5000, 12],
  ];
  for (const scale of [1, 1e-150, 1e150, 1e-300, 1e300]) {
    const x = [3 * scale, -4 * scale, 12 * scale];
    for (const [ord, value] of expected) close(t, norm(x, ord), value * scale, 1e-15 * value * scale, `ord ${ord}`);
  }
  t.equal(norm([1, 0, -2], { ord: 0 }), 2);
  t.equal(norm([3 * 5e-324, 4 * 5e-324]), 5 * 5e-324);
  close(t, norm(new Float64Array(1e5).fill(0.1), 1), 1e4, 1e-11);
  for (const ord of [0, 1, 2, 3, -1, Infinity, -Infinity])
    same(
      t,
      [[], [0], [1, null]].map((x) => norm(x, ord)),
      [0, 0, NaN],
    );
  for (const ord of [1, 2, 3, Infinity]) t.equal(norm([1, -Infinity], ord), Infinity);
  const claim = fc.property(fc.array(fc.double({ min: -1e300, max: 1e300, noNaN: true })), (x) => {
    return Math.abs(norm(x) - Math.hypot(...x)) <= 1e-15 * Math.hypot(...x) + 5e-324;
  });
  property(t, claim);
});

testBackends('norm of a matrix has NumPy’s meanings', (t) => {
  const A = rows('1 -2 2; 4 0 -12');
  same(
    t,
    [undefined, 'fro', 1, -1, Infinity, -Infinity].map((ord) => Math.round(1e13 * norm(A, ord)) / 1e13),
    [13, 13, 14, 2, 16, 5],
  );
  for (const scale of [1, 1e-200, 1e200]) {
    const B = scaled(
      withSpectrum(30, 20, (i) => i + 1),
      scale,
    );
    for (const [ord, value] of [
      [2, 20],
      [-2, 1],
      ['nuc', 210],
      ['fro', Math.sqrt(2870)],
    ]) {
      for (const x of [B, transposed(B)]) close(t, norm(x, ord) / scale, value, 1e-12, `ord ${ord}`);
    }
  }
  for (const ord of ['fro', 'nuc', 1, 2, Infinity])
    same(
      t,
      [KINDS.zeros(0, 3), KINDS.zeros(2, 2), [[1, NaN]], [[1, Infinity]]].map((x) => norm(x, ord)),
      [0, 0, NaN, Infinity],
    );
});

test('norm works along dimensions of any view', (t) => {
  const rand = random(4);
  const near = (a, b) => Math.abs(a - b) <= 1e-15 * b;
  for (let round = 0; round < 40; round++) {
    const x = randomView(rand, pick(rand, ['float64', 'float32', 'int8', 'generic']), [2, 3, 4], {
      value: () => 9 * rand(),
    });
    const dims = pick(rand, [[0], [1], [2], [0, 1], [0, 2], [1, 2]]);
    const keepdims = rand() < 0.5;
    const shape = x.shape.flatMap((n, d) => (dims.includes(d) ? (keepdims ? [1] : []) : [n]));
    const expected = slowReduce(x, dims, (lane) => Math.hypot(...lane)).values;
    sameArray(t, norm(x, { dims, keepdims }), shape, expected, `dims ${dims}`, near);
  }
  same(t, norm(rows('3 4; 5 12'), { dim: -1 }).data, [5, 13]);
  t.equal(norm(rows('1 2; 3 4'), { ord: 1, dims: [1, 0] }).get(), 7);
  same(t, norm([3, 4], { keepdims: true }).shape, [1]);
});

test('norm names what is wrong', (t) => {
  throws(t, () => norm([[1]], { axis: 0 }), TypeError, /use dims/);
  throws(t, () => norm([1], { p: 1 }), TypeError, /use ord/);
  throws(t, () => norm([[1]], 2, 0), TypeError, /a third argument/);
  throws(t, () => norm([1], 'inf'), TypeError, /ord must be a number, 'fro' or 'nuc'/);
  throws(t, () => norm([1], null), TypeError, /options must be/);
  for (const ord of ['fro', NaN]) throws(t, () => norm([1], ord), RangeError, /a number for a vector/);
  throws(t, () => norm([[1]], 3), RangeError, /for a matrix/);
  throws(t, () => norm([[[1]]]), RangeError, /without dims/);
  for (const dims of [[], [0, -3], [3], [0, 1, 2]])
    throws(t, () => norm([[[1]]], { dims }), RangeError, /one or two dim/);
  throws(t, () => norm(3), TypeError, /x must be/);
});

testBackends('norm of many vectors is exact on integers, in any layout, and safe at the extremes', (t) => {
  const rand = random(6);
  const ORACLES = [
    [1, (lane) => lane.reduce((sum, x) => sum + Math.abs(x), 0)],
    [2, (lane) => Math.sqrt(lane.reduce((sum, x) => sum + x * x, 0))],
    [Infinity, (lane) => lane.reduce((most, x) => Math.max(most, Math.abs(x)), 0)],
    [0, (lane) => lane.reduce((count, x) => count + Math.sign(Math.abs(x)), 0)],
  ];
  // biome-ignore format: shapes
  const shapes = [[0, 3], [7, 37], [2, 3, 5, 4], [530, 3], [5, 4100], [3, 1, 70]];
  for (let round = 0; round < 36; round++) {
    const shape = shapes[round % shapes.length];
    const value = () => (rand() < 0.002 ? pick(rand, [NaN, -Infinity]) : 0) + Math.floor(99 * rand()) - 49;
    const x = randomView(rand, pick(rand, ['float64', 'float32', 'float32', 'int8']), shape, { value });
    const dim = Math.floor(rand() * shape.length);
    const [ord, oracle] = ORACLES[round % 5] ?? ORACLES[1];
    const expected = slowReduce(x, [dim], oracle);
    sameArray(t, norm(x, { ord, dim }), expected.shape, expected.values, `ord ${ord} of ${shape} along ${dim}`);
  }
  const scales = [2 ** 600, 2 ** -600, 1, 0, 2 ** -1070];
  const A = scales.map((scale) => Array(4225).fill(scale));
  const lengths = scales.map((scale) => 65 * scale);
  same(t, norm(A, { dim: 1 }).data, lengths);
  same(t, norm(array(A, { order: 'column-major' }), { dim: 1 }).data, lengths);
  t.equal(norm(new Float32Array(4225).fill(2 ** 120)), 65 * 2 ** 120);
  const bytes = { dtype: 'int8', data: new Int8Array(9e4).fill(-2), shape: [1e4, 9], strides: [9, 1], offset: 0 };
  same(t, norm({ ...bytes, order: 'row-major' }, { dim: 1 }).data, Array(1e4).fill(6));
});
