import exponentialArray from '@numlet/random-array-exponential';
import gammaArray from '@numlet/random-array-gamma';
import normalArray from '@numlet/random-array-normal';
import uniformArray from '@numlet/random-array-uniform';
import exponential from '@numlet/random-base-exponential';
import gamma from '@numlet/random-base-gamma';
import normal from '@numlet/random-base-normal';
import uniform from '@numlet/random-base-uniform';
import { LENGTHS, same, testBackends } from '@numlet/testing';
import { draws } from '../../random/test/suite.ts';

const MAX = Number.MAX_VALUE;
const CASES = [
  [
    'uniform',
    uniformArray,
    uniform,
    [
      [-2.5, 7],
      [1, 1 + 2 ** -51],
      [-5e-324, 0],
      [-0, 5e-324],
      [-MAX, MAX],
      [2, 1],
      [0, Infinity],
      [-Infinity, 0],
    ],
  ],
  [
    'normal',
    normalArray,
    normal,
    [
      [100, 15],
      [0, 5e-324],
      [0, MAX],
      [Infinity, 1],
      [NaN, 1],
      [0, 0],
    ],
  ],
  ['exponential', exponentialArray, exponential, [[2.5], [5e-324], [MAX], [Infinity], [0], [NaN]]],
  [
    'gamma',
    gammaArray,
    gamma,
    [
      [1, 2],
      [2.5, 3],
      [1e20, 1],
      [MAX, 0.5],
      [Infinity, 1],
      [Infinity, Infinity],
      [0, 1],
      [1, NaN],
    ],
  ],
  [
    'gamma below 1',
    gammaArray,
    gamma,
    [
      [0.05, 2],
      [0.9, 1],
      [0.001, 1e-300],
      [0.001, 5e-324],
      [0.001, Infinity],
      [5e-324, 1],
    ],
  ],
];

/** The word of the state that xoshiro128** scrambles into `output`: 9 and 5 have inverses modulo 2^32. */
function unscrambled(output) {
  const rotated = Math.imul(output, 0x38e38e39);
  return Math.imul((rotated >>> 7) | (rotated << 25), 0xcccccccd);
}

/** A state whose next draw is exactly `cell` / 2^53. */
function stateFor(cell) {
  const [first, second] = [Math.floor(cell / 2 ** 26) << 5, (cell % 2 ** 26) << 6].map(unscrambled);
  return Uint32Array.of(1, 12345, first, 12345 ^ first ^ second, 678, 1);
}

for (const [name, array, scalar, parameters] of CASES) {
  testBackends(`${name} array: has the bits of single draws, and leaves the same state`, (t) => {
    for (const [i, params] of parameters.entries()) {
      const [many, one] = [array.factory({ seed: 3 }), scalar.factory({ seed: 3 })];
      for (const length of i === 0 ? [0, ...LENGTHS, 50_001] : [5, 600]) {
        const out = new Float64Array(length + 2).fill(-7);
        many.assign(...params, out.subarray(1, -1));
        same(t, out, [-7, ...draws(() => one(...params), length), -7], `${params}, ${length}`);
      }
      same(t, many.state, one.state);
    }
  });

  testBackends(`${name} array: has them at every scale of the tails, and where the method changes`, (t) => {
    const near = (cell) => [-1, 0, 1].map((step) => Math.max(Math.floor(cell) + step, 0));
    const scales = Array.from({ length: 53 }, (_, i) => [2 ** i, 2 ** i * Math.SQRT1_2]).flat();
    const lower = [...scales, 0.075 * 2 ** 53, Math.exp(-25) * 2 ** 53].flatMap(near);
    const cells = [...lower, ...lower.map((cell) => 2 ** 53 - 1 - cell)];
    const states = cells.map(stateFor);
    same(
      t,
      states.map((state) => scalar.factory({ state }).PRNG() * 2 ** 53),
      cells,
    );
    const params = name === 'uniform' || name === 'normal' ? [0, 1] : parameters[0];
    same(
      t,
      states.map((state) => array(48, ...params, { state })[0]),
      states.map((state) => scalar.factory(...params, { state })()),
    );
  });
}

testBackends('an array of many parts continues the stream of short ones', (t) => {
  const [whole, pieces] = [0, 1].map(() => uniformArray.factory({ seed: 5 }));
  const long = whole(1_100_000, 0, 1);
  for (let start = 0; start < long.length; start += 20_000)
    t.ok(pieces(20_000, 0, 1).every((value, i) => value === long[start + i]));
  same(t, whole.state, pieces.state);
});
