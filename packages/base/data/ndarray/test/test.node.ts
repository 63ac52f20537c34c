import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { test } from '@numlet/testing';

test('console.log shows aligned rows, the dtype and the shape', (t) => {
  t.equal(
    inspect(
      array([
        [1, -20],
        [NaN, -0],
      ]),
    ),
    'ndarray<float64>(2, 2)\n[[  1, -20],\n [NaN,  -0]]',
  );
  t.equal(inspect(array([[[1]], [[2]]])), 'ndarray<float64>(2, 1, 1)\n[[[1]],\n\n [[2]]]');
  t.equal(inspect(array([0.1, 1 / 3], { dtype: 'float32' })), 'ndarray<float32>(2) [0.1, 0.33333334]');
  t.equal(inspect(array([{ re: 0.1, im: -2 }, 1], { dtype: 'complex64' })), 'ndarray<complex64>(2) [0.1-2i, 1+0i]');
  t.equal(inspect(array(['a', null], { dtype: 'generic' })), "ndarray<generic>(2) ['a', null]");
  t.equal(inspect(zeros([2, 0])), 'ndarray<float64>(2, 0) []');
  t.ok(
    inspect(zeros(500))
      .split('\n')
      .every((line) => line.length <= 80),
    'a long row is wrapped',
  );
});

test('a large array is elided', (t) => {
  t.equal(inspect(array(new Int16Array(1001).map((_, i) => i))), 'ndarray<int16>(1001) [0, 1, 2, ..., 998, 999, 1000]');
  const row = '[0, 0, 0, ..., 0, 0, 0]';
  t.equal(
    inspect(zeros([50, 50])),
    `ndarray<float64>(50, 50)\n[${[row, row, row, '...', row, row, row].join(',\n ')}]`,
  );
  const deep = ndarray('generic', [1], new Array(30).fill(2), new Array(30).fill(0), 0, 'row-major');
  t.ok(inspect(deep).length < 1e5, 'even with no long dimension');
});

test('Buffers, shared memory and typed arrays of another realm keep their dtype', (t) => {
  t.equal(array(Buffer.from([1])).dtype, 'uint8');
  t.equal(array(runInNewContext('new Float32Array(2)')).dtype, 'float32');
  t.equal(array(new Int32Array(new SharedArrayBuffer(8))).dtype, 'int32');
});
