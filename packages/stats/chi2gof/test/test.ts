import chi2gof from '@numlet/stats-chi2gof';
import { close, same, test, throws } from '@numlet/testing';
import { testAgainstTable } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('chi2gof', chi2gof);

test('chi2gof: a simulated p-value tends to the exact one, and a seed repeats it', (t) => {
  const [x, y] = [
    [4, 0, 0, 2],
    [0.25, 0.25, 0, 0.5],
  ];
  const factorial = (n) => (n > 0 ? n * factorial(n - 1) : 1);
  const score = (a, b, c) => 2 * a * a + 2 * b * b + c * c;
  let exact = 0;
  for (let a = 0; a <= 6; a++) {
    for (let b = 0, c = 6 - a; c >= 0; b++, c--) {
      if (score(a, b, c) >= score(4, 0, 2))
        exact += (720 / factorial(a) / factorial(b) / factorial(c)) * 0.25 ** (a + b) * 0.5 ** c;
    }
  }
  const run = () => chi2gof(x, y, { simulate: true, iterations: 20_000, seed: 1 });
  close(t, run().pValue, exact, 4 * Math.sqrt(exact / 20_000));
  t.deepEqual(run().toJSON(), run().toJSON());
  t.equal(run().df, null);
  t.equal(chi2gof([1e12, 0], [0.5, 0.5], { simulate: true }).pValue, 1 / 501);
});

test('chi2gof: a value that cannot occur rejects, if it does', (t) => {
  same(t, [chi2gof([4, 4, 0], [4, 4, 0]).pValue, chi2gof([4, 3, 1], [4, 4, 0]).pValue], [1, 0]);
});

test('chi2gof: refuses what is not a distribution of its cells', (t) => {
  const x = [3, 5, 9];
  for (const args of [
    [[1, 1, 2]],
    [[0.5, 0.5]],
    ['poisson', -1],
    ['geometric', 2],
    ['discrete-uniform', 2, 1],
    [[3, 5, 9], { ddof: 2 }],
  ])
    throws(t, () => chi2gof(x, ...args), RangeError, /^chi2gof: /);
  for (const args of [
    [[2, -1, 0]],
    ['toString'],
    ['poisson'],
    ['poisson', '2'],
    [x, 1],
    [x, { ddof: -1 }],
    [x, { iterations: 0 }],
    [x, { simulate: 1 }],
  ])
    throws(t, () => chi2gof(x, ...args), TypeError, /^chi2gof: /);
  throws(t, () => chi2gof([0, 0], [0.5, 0.5]), RangeError, /the sum of x must be positive/);
});
