import diag from '@numlet/ndarray-diag';
import { random, test, throws } from '@numlet/testing';
import { randomView, sameArray, valuesOf } from '@numlet/testing/ndarray';

test('every diagonal of any layout is taken, and put back', (t) => {
  const rand = random(2);
  for (const dtype of ['float64', 'float32', 'int8', 'bool', 'complex128']) {
    for (let k = -4; k <= 5; k++) {
      const x = randomView(rand, dtype, [3, 4]);
      const expected = valuesOf(x).filter((_, at) => (at % 4) - Math.floor(at / 4) === k);
      const vector = diag(x, { k });
      sameArray(t, vector, [expected.length], expected);
      const side = expected.length + Math.abs(k);
      const zero = { bool: false, complex128: { re: 0, im: 0 } }[dtype] ?? 0;
      const cells = Array.from({ length: side * side }, (_, at) => [Math.floor(at / side), at % side]);
      const matrix = diag(vector, { k });
      sameArray(
        t,
        matrix,
        [side, side],
        cells.map(([i, j]) => (j - i === k ? expected[Math.min(i, j)] : zero)),
      );
      t.equal(matrix.dtype, dtype);
    }
  }
});

test('slips are refused', (t) => {
  throws(t, () => diag([[[1]]]), RangeError, /a vector or a matrix/);
  throws(t, () => diag([1], 1), TypeError, /options/);
  throws(t, () => diag([1], { k: 0.5 }), TypeError, /an integer/);
  throws(t, () => diag([1], { k: 1e12 }), RangeError, /too large/);
  throws(t, () => diag(['1']), TypeError, /x\[0\]/);
});
