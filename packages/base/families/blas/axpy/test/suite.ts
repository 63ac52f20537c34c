import {
  fc,
  indices,
  LENGTHS,
  PARALLEL_LENGTH,
  property,
  random,
  SPECIALS,
  STRIDES,
  same,
  test,
  testBackends,
  throws,
} from '@numlet/testing';
import { list, refusesBadArguments, vector } from '@numlet/testing/collections';

/** The tests of one member of the family. `make` turns a plain array into the kind that the routine takes. */
export function testAxpy(name, axpy, make) {
  const round = make([0]) instanceof Float32Array ? Math.fround : Number;

  function reference(N, alpha, x, strideX, offsetX, y, strideY, offsetY) {
    const result = list(y);
    const source = x === y ? result : list(x);
    for (let i = 0; i < N; i++) {
      const iy = offsetY + i * strideY;
      result[iy] = round(result[iy] + alpha * source[offsetX + i * strideX]);
    }
    return result;
  }

  function check(t, N, alpha, strideX, strideY, pad, next) {
    const [x, y] = [strideX, strideY].map((stride) => vector(make, Array.from({ length: N }, next), stride, pad).args);
    const expected = reference(N, alpha, ...x, ...y);
    t.equal(pad === 0 ? axpy(N, alpha, x[0], strideX, y[0], strideY) : axpy.ndarray(N, alpha, ...x, ...y), y[0]);
    same(t, list(y[0]), expected, `N=${N}, strides ${strideX} and ${strideY}, pad ${pad}`);
  }

  testBackends(`${name} updates every length, stride and alignment, and nothing between`, (t) => {
    const next = random(1);
    for (const [i, N] of LENGTHS.entries()) {
      check(t, N, 0.3, 1, 1, i % 4, next);
      check(t, N, -1.7, STRIDES[i % 5], STRIDES[Math.floor(i / 5) % 5], i % 2, next);
    }
    if (ArrayBuffer.isView(make([]))) check(t, PARALLEL_LENGTH, 0.3, 1, -1, 1, next);
  });

  testBackends(`${name} follows IEEE 754 for NaN, infinities and -0`, (t) => {
    const next = random(2);
    for (const alpha of [1, -1, NaN, Infinity]) check(t, 400, alpha, 1, 1, 0, () => SPECIALS[Math.floor(7 * next())]);
  });

  testBackends(`${name} updates overlapping vectors one element after another`, (t) => {
    const stride = fc.constantFrom(1, 1, ...STRIDES);
    const claim = (N, strideX, strideY, shiftX, shiftY) => {
      const data = make(Array.from({ length: 3 * N + 5 }, random(N)));
      const args = [
        N,
        0.5,
        data,
        strideX,
        indices(N, strideX)[0] + shiftX,
        data,
        strideY,
        indices(N, strideY)[0] + shiftY,
      ];
      const expected = reference(...args);
      return list(axpy.ndarray(...args)).every((value, i) => value === expected[i]);
    };
    property(t, fc.property(fc.integer({ min: 1, max: 300 }), stride, stride, fc.nat(5), fc.nat(5), claim));
  });

  test(`${name} leaves y untouched if N <= 0, alpha is 0, or an argument is bad`, (t) => {
    const [x, y] = [make([NaN, 2]), make([1, 1])];
    for (const [N, alpha] of [
      [0, 1],
      [-1, 1],
      [2, 0],
    ])
      t.equal(axpy(N, alpha, x, 1, y, -1), y);
    throws(
      t,
      () => axpy(4, 2, x, 0, y, 1),
      RangeError,
      /^[dgs]axpy: y needs 4 elements for N=4, strideY=1, but has 2$/,
    );
    throws(t, () => axpy(4, 2, make([1, 2]), 1, y, 1), RangeError);
    refusesBadArguments(t, axpy, [2, 1, x, 1, y, 1], make, [1]);
    refusesBadArguments(t, axpy.ndarray, [2, 1, x, 1, 0, y, 1, 0], make, [1]);
    same(t, list(y), [1, 1]);
  });
}
