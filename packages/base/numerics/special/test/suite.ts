import { same, test, throws } from '@numlet/testing';
import { checkCases, functionCases } from '@numlet/testing/probability';
import table from './fixtures/mpmath.json' with { type: 'json' };

const cases = functionCases(table);
const I = Infinity;

/** Arguments, and then the exact result: the poles, the limits and the ends of each domain. */
const EDGES = {
  gamma: [
    [0, I],
    [-0, -I],
    [-1, NaN],
    [-1e300, NaN],
    [I, I],
    [-I, NaN],
    [1, 1],
    [6, 120],
    [172, I],
    [171.65, I],
    [-200.5, -0],
    [-201.5, 0],
    [5e-324, I],
    [-(2 ** -80), -(2 ** 80)],
  ],
  gammaln: [
    [0, I],
    [-0, I],
    [-1, I],
    [-1e300, I],
    [1, 0],
    [2, 0],
    [I, I],
    [-I, -I],
    [1e308, I],
  ],
  digamma: [
    [0, NaN],
    [-0, NaN],
    [-3, NaN],
    [I, I],
    [-I, NaN],
    [-5e-324, I],
    [5e-324, -I],
  ],
  beta: [
    [0, 0, NaN],
    [0, 1, I],
    [I, 0, I],
    [-1, 2, NaN],
    [2, -0.5, NaN],
    [I, 1, 0],
    [1, 1, 1],
    [2 ** -1000, 2 ** -1000, 2 ** 1001],
    [1e308, 1e308, 0],
  ],
  betaln: [
    [0, 0, I],
    [1, 0, I],
    [-1, 2, NaN],
    [I, 1, -I],
    [I, I, -I],
    [1, 1, 0],
  ],
  erf: [
    [0, 0],
    [-0, -0],
    [I, 1],
    [-I, -1],
    [7, 1],
    [5e-324, 5e-324],
  ],
  erfc: [
    [0, 1],
    [I, 0],
    [-I, 2],
    [28, 0],
    [1e200, 0],
  ],
  erfcx: [
    [0, 1],
    [I, 0],
    [-I, I],
    [-26.7, I],
  ],
  erfinv: [
    [0, 0],
    [-0, -0],
    [1, I],
    [-1, -I],
    [1.5, NaN],
    [-I, NaN],
  ],
  erfcinv: [
    [0, I],
    [1, 0],
    [2, -I],
    [-0.5, NaN],
    [2.5, NaN],
  ],
  gammainc: [
    [0, 1, 0],
    [I, 1, 1],
    [I, 1, true, true, 0],
    [1, 0, NaN],
    [-1, 1, NaN],
    [1, I, NaN],
    [0, 4, false, true, 6],
    [0, 200, false, 0],
    [I, 4, false, 6],
    [1e308, 1e-3, 1],
    [1e300, 1e300, 0.5],
  ],
  gammaincinv: [
    [0, 1, 0],
    [1, 1, I],
    [0, 1, true, I],
    [1, 1, true, 0],
    [0.5, 0, NaN],
    [2, 1, NaN],
    [0.5, I, NaN],
    [0.1, 1e-5, 0],
    [0.1, 1e300, 1e300],
  ],
  betainc: [
    [0, 2, 3, 0],
    [1, 2, 3, 1],
    [1, 2, 3, true, true, 0],
    [2, 1, 1, NaN],
    [0, 0, 1, 1],
    [1, 1, 0, 0],
    [0.5, 0, 0, NaN],
    [0.5, I, 1, 0],
    [0.5, 1, I, 1],
    [0.5, 0, 1, false, NaN],
    [1, 1, 4, false, 0.25],
    [0.5, 7.3, 7.3, 0.5],
    [0.5, 1e308, 1e308, 0.5],
    [0.4, 1e308, 1e308, 0],
  ],
  betaincinv: [
    [0, 2, 3, 0],
    [1, 2, 3, 1],
    [0, 2, 3, true, 1],
    [0.5, 0, 1, NaN],
    [2, 1, 1, NaN],
    [0.5, I, 1, 1],
    [0.5, 1, I, 0],
    [0.5, I, I, NaN],
    [0.5, 1e-3, 1e-3, 0.5],
    [0.1, 1e-5, 2, 0],
    [0.9, 2, 1e-5, 1],
  ],
  factorial: [
    [0, 1],
    [-0, 1],
    [18, 6402373705728000],
    [170, 7.257415615307999e306],
    [171, I],
    [I, I],
    [-1, NaN],
    [-1e300, NaN],
    [-I, NaN],
  ],
  factorialln: [
    [0, 0],
    [1, 0],
    [-1, NaN],
    [I, I],
  ],
  binomcoef: [
    [0, 0, 1],
    [2, 3, 0],
    [2, -1, 0],
    [-4, 3, -20],
    [-4, 2, 10],
    [-1, 2, 1],
    [2.5, 1, NaN],
    [5, 1.5, NaN],
    [I, 1, I],
    [1e300, 1, 1e300],
    [1e15, 5e14, I],
  ],
  binomcoefln: [
    [0, 0, 0],
    [5, 5, 0],
    [2, 3, -I],
    [2, -1, -I],
    [-3, -1, -I],
    [-1, 2, 0],
    [-4, 3, Math.log(20)],
    [2.5, 1, NaN],
    [I, 1, I],
  ],
  sinpi: [
    [0, 0],
    [-0, -0],
    [1, 0],
    [-2, -0],
    [0.5, 1],
    [-0.5, -1],
    [1.5, -1],
    [2 ** 51 + 1.5, -1],
    [1e300, 0],
    [I, NaN],
  ],
  cospi: [
    [0, 1],
    [0.5, 0],
    [-0.5, 0],
    [1.5, 0],
    [1, -1],
    [-3, -1],
    [2 ** 51 + 0.5, 0],
    [2 ** 52 + 1, -1],
    [1e300, 1],
    [I, NaN],
  ],
  log1pmx: [
    [0, -0],
    [-1, -I],
    [-2, NaN],
    [-3, NaN],
    [-I, NaN],
    [I, -I],
    [1e300, -1e300],
    [2 ** -300, -(2 ** -601)],
  ],
  powm1: [
    [0, 0, 0],
    [0, 2, -1],
    [0, -1, I],
    [1, I, 0],
    [2, 3, 7],
    [4, 0.5, 1],
    [-2, 3, -9],
    [-2, 2, 3],
    [-1, 2, 0],
    [-2, 0.5, NaN],
    [-2, I, NaN],
    [0.5, I, -1],
    [I, 1, I],
    [I, -1, -1],
    [1e300, 2, I],
    [-1e300, 3, -I],
    [NaN, 0, NaN],
  ],
  abs2: [
    [-0, 0],
    [-I, I],
    [1e200, I],
  ],
  maxabs: [
    [-0, -0, 0],
    [NaN, I, NaN],
    [-I, 1, I],
  ],
  minabs: [
    [-0, 1, 0],
    [NaN, 0, NaN],
    [-I, -1, 1],
  ],
  deg2rad: [
    [-0, -0],
    [180, Math.PI],
    [-90, -Math.PI / 2],
    [I, I],
  ],
  gcd: [
    [0, 0, 0],
    [-0, 0, 0],
    [0, -5, 5],
    [1.5, 2, NaN],
    [2, I, NaN],
    [2 ** 60, 2 ** 70, 2 ** 60],
  ],
  roundn: [
    [2.5, 0, 3],
    [-2.5, 0, -2],
    [-0.2, 0, -0],
    [-0, -400, -0],
    [1250, 2, 1300],
    [1.005, -2, 1],
    [1, I, NaN],
    [-I, 2, -I],
    [-1, 309, -0],
    [1.7e308, 308, I],
    [1e300, -20, 1e300],
    [1e300, 2, 1e300],
    [5e-324, -323, 0],
    [5e-324, -400, 5e-324],
    [1.234e-310, -312, 1.23e-310],
  ],
};

/** Tests a scalar function, given its name, which a bundler may change, and those of its numbers and of its flags. */
export function testFunction(routine, f, numbers, flags = []) {
  test(`${routine} agrees with mpmath`, (t) => checkCases(t, routine, f, cases));
  testEdges(routine, f, numbers, flags);
}

/** The same without the table, for a function that exact arithmetic can check. */
export function testEdges(routine, f, numbers, flags = []) {
  test(`${routine} at its poles, limits and ends`, (t) => {
    for (const row of EDGES[routine]) same(t, [f(...row.slice(0, -1))], row.slice(-1), `at ${row.slice(0, -1)}`);
  });

  test(`${routine} gives NaN for a missing number, and refuses what is none`, (t) => {
    const ones = numbers.map(() => 1);
    numbers.forEach((name, k) => {
      for (const missing of [NaN, null, undefined]) same(t, [f(...ones.with(k, missing))], [NaN], name);
      for (const wrong of ['1', [1], 1n, true]) {
        throws(t, () => f(...ones.with(k, wrong)), TypeError, new RegExp(`^${routine}: ${name} must be a number`));
      }
      t.equal(f(...ones.with(k, { ndims: 0, valueOf: () => 1 })), f(...ones), 'an ndarray of rank 0');
    });
    flags.forEach((name, k) => {
      const args = [...ones, ...flags.map(() => true).with(k, { upper: true })];
      throws(t, () => f(...args), TypeError, new RegExp(`^${routine}: ${name} must be a boolean`));
    });
  });
}
