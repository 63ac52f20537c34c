import { normalDensity, normalQuantile, normalTail } from '@numlet/base-distributions';
import { setThreads, status } from '@numlet/base-native';
import evaluate from '@numlet/math-evaluate';
import erf from '@numlet/math-special-erf';
import erfc from '@numlet/math-special-erfc';
import erfinv from '@numlet/math-special-erfinv';
import gammaln from '@numlet/math-special-gammaln';
import { random, same, test, testBackends } from '@numlet/testing';
import { near, tuples } from '../../../../engine/elementwise/test/suite.ts';
import VALUES from './fixtures/special.json' with { type: 'json' };

const normal = (member) => (x, mu, sigma) => evaluate(`normal.${member}(x, mu, sigma)`, { x, mu, sigma });

const FUNCTIONS = {
  erf,
  erfc,
  erfinv,
  gammaln,
  'normal.pdf': normal('pdf'),
  'normal.cdf': normal('cdf'),
  'normal.quantile': normal('quantile'),
};

const arityOf = (name) => (name.startsWith('normal') ? 3 : 1);

/** The columns of enough copies of the rows to reach a kernel, where the crossovers are in force. */
function columnsOf(rows, Type = Float64Array) {
  const length = Math.max(rows.length, 600);
  return rows[0].map((_, k) => Type.from({ length }, (_, i) => rows[i % rows.length][k]));
}

for (const [key, rows] of Object.entries(VALUES)) {
  const [name, isNegative] = key.split(' ');

  testBackends(`${key} is within its relative bound of mpmath`, (t) => {
    // Without a kernel the scalar function runs, which has the general bound.
    const bound = isNegative ? 1e-11 : status().kernel === 'js' ? 1e-13 : 2e-15;
    const inputs = columnsOf(rows);
    const expected = inputs.pop();
    const results = FUNCTIONS[name](...inputs);
    // A subnormal result has fewer digits.
    const limitOf = (y) => bound * Math.abs(y) + Number.MIN_VALUE;
    const wrong = expected.findIndex((y, i) => !(Math.abs(results[i] - y) <= limitOf(y)));
    t.equal(wrong, -1, `${results[wrong]} for ${expected[wrong]} at ${inputs.map((x) => x[wrong])}`);
  });
}

for (const [name, f] of Object.entries(FUNCTIONS)) {
  testBackends(`${name} of float32 is that of float64, rounded once`, (t) => {
    const inputs = columnsOf(VALUES[name], Float32Array).slice(0, -1);
    same(t, f(...inputs), Float32Array.from(f(...inputs.map((x) => Float64Array.from(x)))));
  });

  testBackends(`${name} gives an element the same bits whatever its neighbours and place`, (t) => {
    const rand = random(2);
    const unusual = [-800.5, 0, Infinity, 1e-310, 1e-40, 1e308, NaN, 5, 30, -2.457, 1 - 1e-15, -1e308, 0.5];
    const draw = () => (/inv|quantile/.test(name) ? rand() : 14 * rand() ** 2);
    const inputs = Array.from({ length: arityOf(name) }, () => new Float64Array(1200).map(draw));
    const mixed = inputs.map((x, k) => x.map((value, i) => (i % 3 ? value : unusual[(i >> k) % unusual.length])));
    same(
      t,
      f(...mixed.map((x) => x.subarray(1))).filter((_, i) => (i + 1) % 3),
      f(...inputs).filter((_, i) => i % 3),
    );
  });
}

testBackends('the normal kernels have the limits of the scalar functions', (t) => {
  const sizes = [0, 0.5, 1, 2, 2 ** 1023, Infinity];
  const rows = tuples([NaN, ...sizes, ...sizes.map((size) => -size)], 3);
  for (const [member, scalar] of Object.entries({ pdf: normalDensity, cdf: normalTail, quantile: normalQuantile })) {
    const results = normal(member)(...columnsOf(rows));
    const expected = rows.map((row) => scalar(...row, false, false));
    const wrong = expected.findIndex((y, i) => !near(results[i], y, 8, false));
    t.equal(wrong, -1, `${member}: ${results[wrong]} for ${expected[wrong]} at ${rows[wrong]}`);
  }
});

test('the special functions do not depend on the number of threads', (t) => {
  const x = Float64Array.from({ length: 40_003 }, random(3));
  const all = () => Object.entries(FUNCTIONS).map(([name, f]) => f(...Array(arityOf(name)).fill(x)));
  setThreads(1);
  const alone = all();
  setThreads();
  for (const [k, results] of all().entries()) same(t, results, alone[k]);
});
