import topk from '@numlet/blas-ext-topk';
import { fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { pick, randomShape, randomView, slowReduce } from '@numlet/testing/ndarray';

/** The positions of the k best, by a stable sort. */
const bestOf = (lane, k, smallest) =>
  Array.from(lane, (_, i) => i)
    .sort((i, j) => Number.isNaN(lane[i]) - Number.isNaN(lane[j]) || (smallest ? 1 : -1) * (lane[i] - lane[j]) || 0)
    .slice(0, k);

testBackends('topk agrees with a stable sort, along any dimension of any view', (t) => {
  const rand = random(1);
  const value = () => (rand() < 0.2 ? pick(rand, [NaN, Infinity, -Infinity, -0]) : Math.floor(20 * rand()));
  for (let round = 0; round < 80; round++) {
    const shape = round % 4 ? randomShape(rand, 1) : pick(rand, [[700], [3, 300], [300, 2]]);
    const x = randomView(rand, pick(rand, ['float64', 'float32', 'int32', 'uint8', 'generic']), shape, { value });
    const [dim, k, smallest] = [Math.floor(rand() * shape.length), pick(rand, [0, 1, 2, 5, 60]), rand() < 0.5];
    const { values, indices } = topk(x, k, { dim, smallest });
    const lanes = (y) => slowReduce(y, [dim], (lane) => lane).values;
    const expected = lanes(x).map((lane) => bestOf(lane, k, smallest));
    same(t, values.shape, shape.with(dim, Math.min(k, shape[dim])));
    t.equal(values.dtype, x.dtype === 'generic' ? 'float64' : x.dtype);
    same(t, lanes(indices).flat(), expected.flat(), `${k} of ${shape} along ${dim}`);
    same(
      t,
      lanes(values).flat(),
      lanes(x).flatMap((lane, i) => expected[i].map((j) => lane[j])),
    );
  }
});

testBackends('topk finds the best of a long lane, whatever its order', (t) => {
  const n = 150_001;
  const lane = (value) => new Float32Array(n).map((_, i) => value(i));
  same(
    t,
    topk(
      lane((i) => i),
      3,
    ).indices,
    [n - 1, n - 2, n - 3],
  );
  same(
    t,
    topk(
      lane(() => 7),
      3,
    ).indices,
    [0, 1, 2],
  );
  same(
    t,
    topk(
      lane((i) => (i * 7919) % n),
      3,
      { smallest: true },
    ).values,
    [0, 1, 2],
  );
  same(
    t,
    topk(
      lane((i) => (i === 99_999 ? -Infinity : NaN)),
      3,
    ).indices,
    [99_999, 0, 1],
  );
});

testBackends('a sample that misleads does not change the answer', (t) => {
  const x = new Float64Array(1600).map((_, i) => (i % 16 === 8 ? i : 0));
  same(t, topk(x, 200).indices, bestOf(x, 200, false));
});

test('the values are the start of a sort', (t) => {
  const holds = (x, k, smallest) => `${topk(x, k, { smallest }).indices}` === `${bestOf(x, k, smallest)}`;
  property(t, fc.property(fc.array(fc.float(), { maxLength: 80, size: 'max' }), fc.nat(90), fc.boolean(), holds));
  t.deepEqual(topk(Int16Array.of(1, 3, 2), 2), { values: Int16Array.of(3, 2), indices: Int32Array.of(1, 2) });
  same(t, topk([null, 1], 2).values, [1, NaN]);
});

test('topk names what is wrong', (t) => {
  throws(t, () => topk([1]), TypeError, /k must be an integer/);
  throws(t, () => topk([1], -1), RangeError, /at least 0/);
  throws(t, () => topk([1], 1, { largest: false }), TypeError, /use smallest/);
  throws(t, () => topk([1], 1, { smallest: 1 }), TypeError, /a boolean/);
  throws(t, () => topk([1], 1, { dim: 1 }), RangeError, /dim/);
  throws(t, () => topk(['a'], 1), TypeError, /must be a number/);
  const endless = { dtype: 'float64', data: new Float64Array(1), shape: [2 ** 31], strides: [0], offset: 0 };
  throws(t, () => topk({ ...endless, order: 'row-major' }, 1), RangeError, /below 2\^31/);
});
