import sort from '@numlet/blas-ext-sort';
import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { accessor, random, same, test, testBackends, throws } from '@numlet/testing';
import { describeView, pick, sameArray, writes } from '@numlet/testing/ndarray';
import { identical, patterned, randomCase, slowSort, sorted } from '../../../../base/families/stats/order/test/data.ts';

testBackends('sort agrees with the reference on random views, dims, dtypes and orders', (t) => {
  const rand = random(2);
  for (let k = 0; k < 70; k++) {
    const { x, dims } = randomCase(rand, { writable: true });
    const [order, sign] = pick(rand, [
      [undefined, 1],
      ['asc', 1],
      [2, 1],
      ['descending', -1],
      [-1, -1],
      [0, 0],
    ]);
    const call = () => t.equal(order === undefined ? sort(x, { dims }) : sort(x, order, { dims }), x);
    writes(t, x, slowSort(x, dims, sign), call, `${order} along ${dims} of ${describeView(x)}`);
  }
});

testBackends('sort takes an order for each lane', (t) => {
  const make = (dtype) =>
    array(
      [
        [2, 3, 1],
        [5, 6, 4],
        [8, 9, 7],
      ],
      { dtype, casting: 'unsafe' },
    );
  for (const dtype of ['float64', 'int8'])
    sameArray(t, sort(make(dtype), array([1, -1, 0]), { dim: 1 }), [3, 3], [1, 2, 3, 6, 5, 4, 8, 9, 7]);
  sameArray(t, sort(make('float64'), [-1], { dim: 0 }), [3, 3], [8, 9, 7, 5, 6, 4, 2, 3, 1], 'broadcast');
  const words = ndarray('generic', ['b', 'a', 'c', 'd'], [2, 2], [2, 1], 0, 'row-major');
  t.deepEqual(sort(words, [1, -1], { dim: 1 }).data, ['a', 'b', 'd', 'c']);
});

testBackends('sort takes many lanes, in tiles and on threads', (t) => {
  const source = patterned('random', 42_000);
  for (const [N, dim] of [
    [7, 1],
    [300, 0],
  ]) {
    const M = source.length / N;
    const { data } = sort(array(source.slice(), { shape: dim ? [M, N] : [N, M] }), { dim });
    const lane = (values, i) => new Float64Array(N).map((_, j) => values[dim ? i * N + j : j * M + i]);
    let i = 0;
    while (i < M && identical(lane(data, i), sorted(lane(source, i)))) i++;
    t.equal(i, M, `lanes of ${N}`);
  }
});

test('sort converts a large array a slab at a time', (t) => {
  const data = new Uint8Array(3 * 90_001 * 2).map((_, i) => (i % 2 ? i % 100 : 100 + (i % 151)));
  const expected = data.map((_, i) => data[i ^ 1]);
  same(t, sort(ndarray('uint8', data, [3, 90_001, 2], [180_002, 2, 1], 0, 'row-major'), { dim: 2 }).data, expected);
});

testBackends('sort keeps each element of a plain array as it is', (t) => {
  same(t, sort([10, 9, 100, -0, 0, -0]), [-0, -0, 0, 9, 10, 100]);
  same(t, sort([2, null, true, undefined, 0n, NaN]), [0n, true, 2, null, undefined, NaN]);
  same(t, sort(['9', null, '10', 'B', 'a', '9'], 'desc'), [null, 'a', 'B', '9', '9', '10']);
  const cells = [3, 1, 2];
  sort(accessor(cells));
  same(t, cells, [1, 2, 3]);
  same(t, sort([]), []);
});

test('sort refuses bad input before it writes', (t) => {
  const x = [3, 1, 2];
  throws(t, () => sort('abc'), TypeError, /^sort: x must be/);
  throws(t, () => sort([[2, 1]]), TypeError, /flat array/);
  throws(t, () => sort(zeros([2], { readonly: true })), TypeError, /read-only/);
  throws(t, () => sort(zeros([2], { dtype: 'complex64' })), TypeError, /the dtype of x/);
  for (const order of ['up', null, true, (a, b) => b - a]) throws(t, () => sort(x, order), TypeError, /sortOrder/);
  for (const order of [NaN, [null], [1, 1]]) throws(t, () => sort(x, order), RangeError, /sortOrder/);
  throws(t, () => sort(x, { axis: 0 }), TypeError, /use dims/);
  for (const key of ['order', 'descending', 'reverse']) throws(t, () => sort(x, { [key]: 1 }), TypeError, /second/);
  throws(t, () => sort(x, 1, { dims: [1] }), RangeError, /dims/);
  same(t, x, [3, 1, 2]);
  const mixed = [2, 1, 'a'];
  throws(t, () => sort(mixed), TypeError, /a string, as others are, but is 2/);
  same(t, mixed, [2, 1, 'a']);
  throws(t, () => sort([{}, 1]), TypeError, /each element of x must be a number/);
  throws(t, () => sort([1, 2n ** 60n + 1n]), RangeError, /exact in float64/);
});
