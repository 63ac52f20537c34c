// The tests that the four operations share. Each gives its operator, for numbers and BigInts, and for complex pairs.
import { DTYPES, promote } from '@numlet/base-ndarray';
import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import { fc, LENGTHS, PARALLEL_LENGTH, property, random, SPECIALS, same, test, testBackends } from '@numlet/testing';
import {
  bufferFrom,
  describeView,
  foreign,
  LARGE_SHAPES,
  NUMERIC_DTYPES,
  pick,
  randomNarrower,
  randomShape,
  randomValue,
  randomView,
  sameArray,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';

const FLOATS = { float64: Float64Array, float32: Float32Array };
const INTEGERS = DTYPES.filter((dtype) => /int\d+$/.test(dtype));

const isComplex = (dtype) => dtype.startsWith('complex');

/** The signs of complex zeros have tests of their own. */
function agrees(a, b) {
  return typeof a === 'object' ? a.re === b.re && a.im === b.im : Object.is(a, b);
}

/** Values on which complex arithmetic is exact up to the last division. None is zero, and none is negative. */
function tame(rand, dtype) {
  const part = () => 1 + Math.floor(rand() * 36) / 4;
  return () => (isComplex(dtype) ? { re: part(), im: part() - 5.125 } : part());
}

function testViews(routine, operator, complex) {
  const parts = (value) => (typeof value === 'number' ? [value, 0] : [value.re, value.im]);
  const slow = (a, b) =>
    typeof a === 'number' && typeof b === 'number' ? operator(a, b) : complex(...parts(a), ...parts(b));
  const expected = (x, y, shape) => {
    const right = valuesOf(y, shape);
    return valuesOf(x, shape).map((a, k) => slow(a, right[k]));
  };

  testBackends(`${routine.name} agrees with the reference on random views of every pair of dtypes`, (t) => {
    const rand = random(6);
    const pairs = NUMERIC_DTYPES.flatMap((a) => NUMERIC_DTYPES.map((b) => [a, b]));
    for (const dtype of ['float64', 'float32']) pairs.push(...new Array(25).fill([dtype, dtype]));
    for (const [run, dtypes] of pairs.entries()) {
      const shape = randomShape(rand);
      const wide = dtypes.some(isComplex);
      const narrow = run % 2;
      const [x, y] = dtypes.map((dtype, k) =>
        randomView(rand, dtype, k === narrow ? randomNarrower(rand, shape) : shape, {
          value: wide ? tame(rand, dtype) : () => randomValue(rand, dtype),
        }),
      );
      // Only BigInts give the low bits of a wide product.
      const wraps = routine.name === 'multiply' && dtypes.every((dtype) => dtype.includes('int'));
      const values = (dtype) => {
        if (!wraps || !INTEGERS.includes(dtype)) return expected(x, y, shape);
        const right = valuesOf(y, shape);
        return valuesOf(x, shape).map((a, k) => Number(BigInt.asIntN(32, BigInt(a) * BigInt(right[k]))));
      };
      const label = `${describeView(x)} and ${describeView(y)}`;
      const common = promote(...dtypes);
      const z = routine(run % 3 ? x : foreign(x), y);
      t.equal(z.dtype, routine.name === 'divide' && common.includes('int') ? 'float64' : common, label);
      sameArray(t, z, shape, values(z.dtype), label, agrees);
      const other = pick(
        rand,
        wide ? ['complex64', 'complex128'] : NUMERIC_DTYPES.filter((dtype) => !isComplex(dtype)),
      );
      const out = randomView(rand, rand() < 0.6 ? z.dtype : other, shape, { writable: true });
      writes(t, out, values(out.dtype), () => routine.assign(x, foreign(y), out), label, agrees);
    }
  });

  testBackends(`${routine.name} takes a scalar on either side of a view`, (t) => {
    const rand = random(7);
    for (const dtype of NUMERIC_DTYPES) {
      for (const scalar of [2.5, { re: 1.5, im: -2 }]) {
        const x = randomView(rand, dtype, randomShape(rand), { value: tame(rand, dtype) });
        const all = valuesOf(x);
        sameArray(
          t,
          routine(x, scalar),
          x.shape,
          all.map((a) => slow(a, scalar)),
          dtype,
          agrees,
        );
        sameArray(
          t,
          routine(scalar, x),
          x.shape,
          all.map((b) => slow(scalar, b)),
          dtype,
          agrees,
        );
      }
    }
  });

  test(`${routine.name} converts views larger than a tile`, (t) => {
    const rand = random(8);
    for (const shape of LARGE_SHAPES.slice(1, 3)) {
      const dtypes = [pick(rand, ['int16', 'complex64']), 'float32'];
      const [x, y] = dtypes.map((dtype) => randomView(rand, dtype, shape, { value: tame(rand, dtype) }));
      sameArray(t, routine(x, y), shape, expected(x, y, shape), describeView(x), agrees);
    }
  });

  testBackends(`${routine.name}.assign reads overlapping operands first`, (t) => {
    const rand = random(9);
    const layouts = [
      [[6, 1], 0],
      [[6, 1], 1],
      [[1, 6], 0],
      [[-6, -1], 35],
      [[0, 1], 6],
      [[6, 0], 2],
      [[0, 0], 7],
    ];
    for (const dtype of ['float64', 'float32', 'int32', 'complex128', 'generic']) {
      for (let run = 0; run < 14; run++) {
        const data = bufferFrom(dtype, Array.from({ length: 37 }, tame(rand, dtype)));
        const view = ([strides, offset]) => ndarray(dtype, data, [6, 6], strides, offset, 'row-major');
        const [x, y, out] = [layouts[run % 7], pick(rand, layouts), layouts[run < 7 ? 0 : run % 4]].map(view);
        writes(t, out, expected(x, y, [6, 6]), () => routine.assign(x, y, out), dtype, agrees);
      }
    }
  });
}

function testFloats(routine, operator) {
  testBackends(`${routine.name} gives IEEE results at every length and alignment, in place too`, (t) => {
    const rand = random(10);
    const value = () => (rand() < 0.2 ? pick(rand, SPECIALS) : (rand() - 0.5) * 1e3);
    for (const Type of Object.values(FLOATS)) {
      const scalar = Type.of(0.1)[0];
      for (const N of [0, ...LENGTHS]) {
        const [x, y] = [N % 8, 1].map((skip) => new Type(N + skip).map(value).subarray(skip));
        const both = x.map((a, i) => operator(a, y[i]));
        same(t, routine(x, y), both);
        same(
          t,
          routine(x, 0.1),
          x.map((a) => operator(a, scalar)),
        );
        same(
          t,
          routine(-0, y),
          y.map((b) => operator(-0, b)),
        );
        same(t, routine.assign(x, y, N % 2 ? x : y), both);
      }
    }
  });

  testBackends(`${routine.name} splits large calls of any layout`, (t) => {
    const rand = random(11);
    const pool = new Float64Array(PARALLEL_LENGTH / 3).map(rand);
    for (const [dtype, Type] of Object.entries(FLOATS)) {
      const data = new Type(pool);
      for (const [M, N] of [
        [301, 503],
        [45001, 3],
      ]) {
        const layouts = [
          [N, 1],
          [0, 1],
          [1, 0],
          [1, M],
        ];
        for (const [[x1, x2], [y1, y2]] of layouts.map((layout, k) =>
          k % 2 ? [layouts[0], layout] : [layout, layouts[0]],
        )) {
          const x = ndarray(dtype, data, [M, N], [x1, x2], 0, 'row-major');
          const y = ndarray(dtype, data, [M, N], [y1, y2], 5, 'row-major');
          const expected = new Type(M * N);
          for (let i = 0; i < M; i++) {
            for (let j = 0; j < N; j++)
              expected[i * N + j] = operator(data[i * x1 + j * x2], data[5 + i * y1 + j * y2]);
          }
          same(t, routine(x, y).data, expected, `${describeView(x)} and ${describeView(y)}`);
        }
      }
    }
  });

  testBackends(`${routine.name} accepts empty operands, and an output that repeats an element`, (t) => {
    sameArray(t, routine(array([], { shape: [0, 1] }), array([1, 2, 3])), [0, 3], []);
    t.deepEqual(routine([], 1), []);
    t.deepEqual(routine.assign(1, [2], []), []);
    const out = ndarray('float64', Float64Array.of(6), [300], [0], 0, 'row-major');
    t.equal(routine.assign(out, 2, out).data[0], operator(6, 2));
    t.equal(routine(6, 4), operator(6, 4));
  });
}

/** Integer results are the exact ones, wrapped. */
export function testWrapping(routine, operator) {
  test(`${routine.name} wraps integers exactly`, (t) => {
    const word = fc.oneof(fc.integer(), fc.constantFrom(-1, 2 ** 31 - 1, -(2 ** 31)));
    const claim = fc.property(fc.constantFrom(...INTEGERS), word, word, fc.maxSafeInteger(), (dtype, a, b, scalar) => {
      const [x, y] = [bufferFrom(dtype, [a]), bufferFrom(dtype, [b])];
      const wrap = dtype[0] === 'u' ? BigInt.asUintN : BigInt.asIntN;
      const exact = (p, q) => Number(wrap(8 * x.BYTES_PER_ELEMENT, operator(BigInt(p), BigInt(q))));
      return routine(x, y)[0] === exact(x[0], y[0]) && routine(x, scalar, { dtype })[0] === exact(x[0], scalar);
    });
    property(t, claim, 500);
  });
}

export function testBinary(routine, operator, complex) {
  testViews(routine, operator, complex);
  testFloats(routine, operator);
}

/** Asserts the parts of `routine(x, y)` for rows of x, y and the result, where a pair is a complex number. */
export function sameParts(t, routine, rows) {
  const scalar = (value) => (typeof value === 'number' ? value : { re: value[0], im: value[1] });
  for (const [x, y, expected] of rows) {
    const { re, im } = routine(scalar(x), scalar(y));
    same(t, [re, im], expected, `${routine.name} of ${x} and ${y}`);
  }
}
