// What dgemm and sgemm must do. Products of small integers are exact, in any order of addition.
import { setThreads } from '@numlet/base-native';
import { exact, fc, property, random, ratio, SCALE, same, test, testBackends, throws } from '@numlet/testing';

const TRANSPOSES = ['no-transpose', 'transpose'];

export const integers = (rand, Type, length) => Type.from({ length }, () => Math.floor(9 * rand()) - 4);

/** A matrix of integers with room between its rows, or its columns. */
export function laidOut(rand, Type, M, N, order) {
  const rows = order === 'row-major';
  const leading = Math.max(rows ? N : M, 1) + (rand() < 0.5 ? 3 : 0);
  const data = integers(rand, Type, leading * (rows ? M : N) + 1);
  return { data, leading, stride1: rows ? leading : 1, stride2: rows ? 1 : leading, offset: 0 };
}

const at = (m, i, j) => m.offset + i * m.stride1 + j * m.stride2;
const oriented = (m, trans) => (trans === 'transpose' ? { ...m, stride1: m.stride2, stride2: m.stride1 } : m);
const spread = (m) => [m.data, m.stride1, m.stride2, m.offset];
const unsigned = (data) => data.map((value) => value + 0);

/** What all of C's array must hold afterwards, with no negative zeros. */
export function slowProduct(M, N, K, alpha, a, b, beta, c) {
  const result = c.data.slice();
  for (let i = 0; i < M; i++) {
    for (let j = 0; j < N; j++) {
      let sum = 0;
      for (let k = 0; k < K; k++) sum += a.data[at(a, i, k)] * b.data[at(b, k, j)];
      result[at(c, i, j)] = alpha * sum + (beta === 0 ? 0 : beta * c.data[at(c, i, j)]);
    }
  }
  return unsigned(result);
}

// biome-ignore format: M, N and K around each tile, block and way of cutting
const SHAPES = [
  [0, 3, 3], [3, 0, 3], [3, 3, 0], [1, 1, 1], [4, 4, 4], [7, 9, 5], [8, 24, 16], [9, 25, 3], [33, 49, 17], [40, 64, 40],
  [41, 200, 9], [200, 7, 30], [3, 300, 33], [1, 70, 300], [70, 1, 300], [50, 50, 1], [17, 33, 400], [5, 6, 6200],
  [1, 1, 7000], [9, 1, 6200], [197, 295, 11], [520, 5, 6], [6, 520, 5], [6, 5, 520],
];

export function testGemm(gemm, Type) {
  const { name } = gemm;
  let cases = null;
  const makeCases = () => {
    const rand = random(1);
    return SHAPES.flatMap(([M, N, K]) =>
      [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => {
        const [order, transA, transB] = [
          bits & 4 ? 'row-major' : 'column-major',
          TRANSPOSES[bits & 1],
          TRANSPOSES[(bits >> 1) & 1],
        ];
        const [alpha, beta] = [rand() < 0.5 ? 1 : -2, [0, 1, 3][Math.floor(3 * rand())]];
        const a = laidOut(rand, Type, ...(bits & 1 ? [K, M] : [M, K]), order);
        const b = laidOut(rand, Type, ...(bits & 2 ? [N, K] : [K, N]), order);
        const c = laidOut(rand, Type, M, N, order);
        if (beta === 0) c.data.fill(NaN);
        const expected = slowProduct(M, N, K, alpha, oriented(a, transA), oriented(b, transB), beta, c);
        return { head: [order, transA, transB, M, N, K, alpha], a, b, beta, c, expected };
      }),
    );
  };

  testBackends(`${name} is exact on integers, for each order, transpose and shape`, (t) => {
    cases ??= makeCases();
    for (const { head, a, b, beta, c, expected } of cases) {
      const out = gemm(...head, a.data, a.leading, b.data, b.leading, beta, c.data.slice(), c.leading);
      same(t, unsigned(out), expected, head.join());
    }
  });

  testBackends(`${name}.ndarray takes any strides, and blocks of one array`, (t) => {
    const side = fc.integer({ min: 1, max: 27 });
    const steps = fc.tuple(fc.constantFrom(1, 2, -1, -3), fc.constantFrom(1, -1), fc.boolean());
    const claim = fc.property(side, side, side, steps, steps, steps, fc.constantFrom(0, 1), (M, N, K, ...rest) => {
      const data = integers(random(M + 30 * N), Type, 3 * 27 * 27 * 3);
      const [a, b, c] = [
        [M, K],
        [K, N],
        [M, N],
      ].map(([rows, columns], k) => {
        // The three are interleaved.
        const [inner, sign, byRows] = rest[k];
        const [stride1, stride2] = byRows ? [3 * 81 * sign, 3 * inner] : [3 * inner, 3 * 81 * sign];
        return {
          data,
          stride1,
          stride2,
          offset: k - Math.min(0, (rows - 1) * stride1) - Math.min(0, (columns - 1) * stride2),
        };
      });
      const expected = slowProduct(M, N, K, 1, a, b, rest[3], c);
      gemm.ndarray('no-transpose', 'no-transpose', M, N, K, 1, ...spread(a), ...spread(b), rest[3], ...spread(c));
      return data.every((value, i) => value === expected[i]);
    });
    property(t, claim, 40);
  });

  testBackends(`${name} meets its error bound, in the same bits on any number of threads`, (t) => {
    const rand = random(2);
    const u = Type === Float64Array ? 2 ** -53 : 2 ** -24;
    for (const [M, N, K] of [
      [200, 210, 70],
      [20, 20, 7000],
      [1500, 1, 300],
    ]) {
      const [A, B] = [M * K, K * N].map((length) => Type.from({ length }, () => rand() - 0.5));
      const [alone, shared] = (gemm.backend === 'js' ? [1] : [1, 3]).map((threads) => {
        setThreads(threads);
        return gemm('row-major', ...TRANSPOSES, M, N, K, 1, A, K, B, K, 0, new Type(M * N), N);
      });
      setThreads();
      if (shared) same(t, shared, alone);
      for (const [i, j] of [
        [0, 0],
        [M - 1, N - 1],
      ]) {
        let [sum, size] = [0n, 0];
        for (let k = 0; k < K; k++) {
          sum += exact(A[i * K + k]) * exact(B[j * K + k]);
          size += Math.abs(A[i * K + k] * B[j * K + k]);
        }
        t.ok(Math.abs(ratio(exact(alone[i * N + j]) * SCALE - sum, SCALE * SCALE)) <= (K + 2) * u * size);
      }
    }
  });

  testBackends(
    `${name} spreads a NaN only to its row, reads nothing for alpha = 0, and may write over an input`,
    (t) => {
      const square = (alpha, A, B, beta, C) =>
        gemm('row-major', 'no-transpose', 'no-transpose', 9, 9, 9, alpha, A, 9, B, 9, beta, C, 9);
      const ones = () => new Type(81).fill(1);
      const spoiled = ones().fill(NaN, 80);
      same(t, square(1, spoiled, ones(), 0, ones()), ones().fill(9).fill(NaN, 72));
      same(t, square(0, spoiled, spoiled, 2, ones()), ones().fill(2));
      same(t, square(0, spoiled, spoiled, 0, spoiled.slice()), ones().fill(0));
      const A = ones();
      same(t, square(1, A, A, 1, A), ones().fill(10));
    },
  );

  test(`${name} refuses bad arguments before it writes`, (t) => {
    const C = new Type(6).fill(7);
    const good = [
      'row-major',
      'no-transpose',
      'conjugate-transpose',
      2,
      3,
      4,
      1,
      new Type(8),
      4,
      new Type(12),
      4,
      0,
      C,
      3,
    ];
    // biome-ignore format: position, value, error
    const spoiled = [
      [0, 'rows', TypeError], [1, 'N', TypeError], [2, true, TypeError], [3, -1, RangeError], [4, 1.5, TypeError],
      [5, null, TypeError], [6, '1', TypeError], [7, new Array(8).fill(0), TypeError], [7, new Type(7), RangeError],
      [8, 3, RangeError], [9, new Type(11), RangeError], [10, 3, RangeError], [11, undefined, TypeError], [13, 2, RangeError],
    ];
    for (const [i, bad, type] of spoiled) throws(t, () => gemm(...good.with(i, bad)), type, new RegExp(`^${name}: `));
    same(t, C, new Array(6).fill(7));
  });
}
