import {
  fc,
  indices,
  LENGTHS,
  PARALLEL_LENGTH,
  property,
  random,
  SPECIALS,
  STRIDES,
  test,
  testBackends,
  throws,
} from '@numlet/testing';

/** The tests of a count over elements of `width` doubles. `wrap` turns a Float64Array into what the routine takes. */
export function testNancount(name, nancount, width, wrap) {
  function expected(N, parts, stride, offset) {
    const hasNaN = (i) => Number.isNaN(parts[width * i]) || Number.isNaN(parts[width * i + width - 1]);
    return indices(N, stride, offset).filter((i) => !hasNaN(i)).length;
  }

  /** Room for N elements at a stride, one element into its buffer and so not aligned to a vector. */
  function sample(N, stride, seed) {
    const next = random(seed);
    const parts = new Float64Array(width * (2 + (N - 1) * Math.abs(stride))).subarray(width);
    for (let i = 0; i < parts.length; i++) parts[i] = SPECIALS[Math.floor(next() * SPECIALS.length)];
    return parts;
  }

  testBackends(`${name} counts infinities and zeros but not NaN, at every length and stride`, (t) => {
    for (const stride of STRIDES) {
      const agrees = (N) => {
        const parts = sample(N, stride, N);
        return nancount(N, wrap(parts), stride) === expected(N, parts, stride);
      };
      t.deepEqual(
        LENGTHS.filter((N) => !agrees(N)),
        [],
        `stride ${stride}`,
      );
    }
  });

  testBackends(`${name} sees one NaN in any place, of any sign and payload`, (t) => {
    const N = 39;
    for (const bits of [0x7ff8000000000000n, 0xfff8000000000000n, 0x7ff0000000000001n]) {
      const counts = Array.from({ length: N * width }, (_, place) => {
        const words = new BigUint64Array(N * width).fill(bits, place, place + 1);
        return nancount(N, wrap(new Float64Array(words.buffer)), 1);
      });
      t.deepEqual([...new Set(counts)], [N - 1]);
    }
    t.equal(nancount(N, wrap(new Float64Array(width).fill(NaN)), 0), 0);
  });

  const long = sample(PARALLEL_LENGTH, 1, 1);
  const splits = [
    [PARALLEL_LENGTH, 1],
    [PARALLEL_LENGTH >> 1, -2],
  ];
  testBackends(`${name} counts an array that is split over threads`, (t) => {
    for (const [N, stride] of splits) t.equal(nancount(N, wrap(long), stride), expected(N, long, stride));
  });

  testBackends(`${name}.ndarray takes any stride and offset`, (t) => {
    const claim = (N, stride, pad) => {
      const parts = sample(N * Math.abs(stride) + pad + 1, 1, N);
      const offset = indices(N, stride)[0] + pad;
      return nancount.ndarray(N, wrap(parts), stride, offset) === expected(N, parts, stride, offset);
    };
    property(t, fc.property(fc.integer({ min: 1, max: 300 }), fc.integer({ min: -5, max: 5 }), fc.nat(5), claim));
    const x = wrap(new Float64Array(width));
    t.deepEqual(
      [nancount(0, x, 1), nancount(-1, x, -1), nancount.ndarray(0, x, 1, 9), nancount(1, x, 2 ** 60)],
      [0, 0, 0, 1],
    );
  });

  test(`${name} refuses bad arguments`, (t) => {
    const x = wrap(new Float64Array(2 * width));
    for (const bad of [null, [1, 2], new Float32Array(4)]) {
      throws(t, () => nancount(1, bad, 1), TypeError, new RegExp(`^${name}: x must be a \\w+Array`));
      throws(t, () => nancount.ndarray(1, bad, 1, 0), TypeError, /x must be/);
    }
    throws(t, () => nancount(1.5, x, 1), TypeError, /N must be an integer/);
    throws(t, () => nancount(1, x, NaN), TypeError, /strideX must be an integer/);
    throws(t, () => nancount(3, x, 1), RangeError, `${name}: x needs 3 elements for N=3, strideX=1, but has 2`);
    throws(t, () => nancount.ndarray(2, x, -1, 0), RangeError, /x would be indexed at -1/);
    throws(t, () => nancount(2 ** 40, x, 0), RangeError, /N must be at most/);
  });
}
