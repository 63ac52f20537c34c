import { setBackend } from '@numlet/base-native';
import {
  fc,
  indices,
  LENGTHS,
  property,
  random,
  SPECIALS,
  STRIDES,
  same,
  test,
  testBackends,
  throws,
} from '@numlet/testing';
import { list } from '@numlet/testing/collections';

const PADDING = 7;
const filled = (length) => new Array(length).fill(PADDING);

/** The tests of one member of the family. `make` turns a plain array into the kind that the routine takes. */
export function testVander(name, vander, make) {
  function reference(mode, M, N, x, strideX, offsetX, out, stride1, stride2, offsetOut) {
    const [values, result] = [list(x), list(out)];
    for (const [i, ix] of indices(M, strideX, offsetX).entries()) {
      for (let j = 0, power = 1; j < N; j++, power *= values[ix]) {
        result[offsetOut + i * stride1 + (mode > 0 ? j : N - 1 - j) * stride2] = power;
      }
    }
    return list(make(result));
  }

  function checkOrder(t, order, mode, M, N, strideX, next) {
    const x = make(Array.from({ length: 1 + (M - 1) * Math.abs(strideX) }, next));
    const ldo = (order === 'row-major' ? N : M) + (M % 3);
    const strides = order === 'row-major' ? [ldo, 1] : [1, ldo];
    const out = make(filled(M * strides[0] + N * strides[1]));
    const expected = reference(mode, M, N, x, strideX, undefined, out, ...strides, 0);
    t.equal(vander(order, mode, M, N, x, strideX, out, ldo), out);
    same(t, list(out), expected, `${order}, mode ${mode}, ${M} by ${N}, stride ${strideX}`);
  }

  testBackends(`${name} fills every size in both orders and modes, and leaves padding alone`, (t) => {
    const next = random(1);
    const shapes = LENGTHS.flatMap((n, i) => [
      [n, 1 + (i % 11)],
      [1 + (i % 11), n],
      [n, 1],
    ]);
    for (const [i, [M, N]] of shapes.entries()) {
      for (const order of ['row-major', 'column-major']) {
        checkOrder(t, order, (i % 2) - 0.5, M, N, STRIDES[i % 5], () => 2.5 * next() - 1.25);
      }
    }
  });

  testBackends(`${name} fills a matrix that is split over threads`, (t) => {
    for (const order of ['row-major', 'column-major']) checkOrder(t, order, 1, 15_013, 9, 1, random(2));
  });

  testBackends(`${name} follows IEEE 754 for NaN, infinities and -0`, (t) => {
    let i = 0;
    for (const order of ['row-major', 'column-major']) checkOrder(t, order, 1, 23, 9, 1, () => SPECIALS[i++ % 7]);
    same(t, list(vander('row-major', 1, 2, 3, make([NaN, -0]), 1, make(filled(6)), 3)), [1, NaN, NaN, 1, -0, 0]);
  });

  testBackends(`${name}.ndarray takes any strides and offsets`, (t) => {
    const size = fc.integer({ min: 1, max: 21 });
    const step = fc.constantFrom(1, -1, 2, -3);
    const claim = (mode, M, N, strideX, inner, outer, rowMajor, pad) => {
      const gap = outer * Math.abs(inner) * (rowMajor ? N : M);
      const [s1, s2] = rowMajor ? [gap, inner] : [inner, gap];
      const x = make(Array.from({ length: 3 * M + pad }, random(M)));
      const out = make(filled(M * Math.abs(s1) + N * Math.abs(s2) + pad));
      const args = [
        mode,
        M,
        N,
        x,
        strideX,
        indices(M, strideX)[0] + pad,
        out,
        s1,
        s2,
        indices(M, s1)[0] + indices(N, s2)[0] + pad,
      ];
      const expected = reference(...args);
      return list(vander.ndarray(...args)).every((value, i) => Object.is(value, expected[i]));
    };
    const modes = fc.constantFrom(1, -1, 0, NaN);
    property(
      t,
      fc.property(modes, size, size, fc.constantFrom(...STRIDES), step, step, fc.boolean(), fc.nat(3), claim),
    );
  });

  testBackends(`${name} writes the same to overlapping arrays on every back end`, (t) => {
    const fill = ([stride1, stride2]) => {
      const data = make(Array.from({ length: 900 }, random(3)));
      return list(vander.ndarray(1, 90, 9, data, 1, 5, data, stride1, stride2, 0));
    };
    const layouts = [
      [9, 1],
      [1, 90],
      [1, 1],
      [0, 1],
    ];
    const results = layouts.map(fill);
    setBackend('js');
    for (const [i, layout] of layouts.entries()) same(t, results[i], fill(layout));
    setBackend();
  });

  test(`${name} leaves out untouched when there is nothing to fill, or an argument is bad`, (t) => {
    const [x, out] = [make([1, 2]), make(filled(6))];
    for (const [M, N] of [
      [0, 3],
      [9, 0],
      [-1, 3],
      [2, -1],
    ])
      t.equal(vander('row-major', 1, M, N, x, -1, out, 3), out);
    throws(t, () => vander('rows', 1, 2, 3, x, 1, out, 3), TypeError, /^[dgs]vander: order must be/);
    throws(t, () => vander('row-major', '1', 2, 3, x, 1, out, 3), TypeError, /mode must be a number/);
    throws(t, () => vander('row-major', 1, 1.5, 3, x, 1, out, 3), TypeError, /M must be an integer/);
    throws(t, () => vander('row-major', 1, 2, 3, null, 1, out, 3), TypeError, /x must be/);
    throws(t, () => vander('row-major', 1, 2, 3, x, 1, 'out', 3), TypeError, /out must be/);
    throws(t, () => vander('column-major', 1, 2, 3, x, 1, out, 1), RangeError, /ldo must be at least 2/);
    throws(t, () => vander('row-major', 1, 2, 3, x, 2, out, 3), RangeError, /x needs 3 elements for M=2, strideX=2/);
    throws(t, () => vander('row-major', 1, 2, 3, x, 1, out, 4), RangeError, /out needs 7 elements/);
    throws(t, () => vander.ndarray(1, 2, 3, x, 1, 0, out, 3, -1, 0), RangeError, /out would be indexed at -2/);
    same(t, list(out), filled(6));
  });
}
