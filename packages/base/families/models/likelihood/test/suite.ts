import array from '@numlet/ndarray-array';
import { close, test, throws } from '@numlet/testing';
import { near } from '../../../stats/inference/test/suite.ts';
import table from './fixtures/fits.json' with { type: 'json' };

/** What multiplying the sample by c does to the parameters. */
const SCALED = {
  normal: ([mu, sigma], c) => [mu * c, sigma * c],
  gumbel: ([mu, beta], c) => [mu * c, beta * c],
  lognormal: ([mu, sigma], c) => [mu + Math.log(c), sigma],
  exponential: ([lambda], c) => [lambda / c],
  gamma: ([alpha, beta], c) => [alpha, beta / c],
  weibull: ([k, lambda], c) => [k, lambda * c],
};

const OUTSIDE = {
  lognormal: [0],
  exponential: [-1],
  gamma: [0],
  weibull: [0],
  beta: [0, 1],
  poisson: [-1, 0.5],
  'negative-binomial': [1.5],
};

/** `density` is the distribution's own pdf or pmf. */
export function testFit(name: string, fit, density): void {
  const [[x, usual]] = table[name];

  test(`${name}.fit: finds the maximum that mpmath does, in hard samples too`, (t) => {
    for (const [i, [sample, { params, stderr, logLikelihood }]] of table[name].entries()) {
      const found = fit(sample);
      for (const k of params.keys()) {
        near(t, found.params[k], params[k], 1e-11, `parameter ${k} of sample ${i}`);
        near(t, found.stderr[k], stderr[k], 1e-9, `error ${k} of sample ${i}`);
      }
      near(t, found.logLikelihood, logLikelihood, 1e-11, `likelihood of sample ${i}`);
      t.equal(found.aic, 2 * params.length - 2 * found.logLikelihood);
    }
  });

  test(`${name}.fit: gives parameters that the distribution's functions take as they are`, (t) => {
    const { params, logLikelihood } = fit(x);
    const sum = x.reduce((total, value) => total + Math.log(density(value, ...params)), 0);
    near(t, sum, logLikelihood, 1e-11);
  });

  if (SCALED[name])
    test(`${name}.fit: does not depend on the units`, (t) => {
      for (const c of [1e-200, 1e-12, 1e12, 1e200]) {
        const { params, logLikelihood } = fit(x.map((value) => value * c));
        for (const [k, value] of SCALED[name](usual.params, c).entries()) near(t, params[k], value, 1e-12);
        close(t, logLikelihood + x.length * Math.log(c), usual.logLikelihood, 1e-10);
      }
    });

  test(`${name}.fit: prints, serialises, and leaves its sample alone`, (t) => {
    const typed = Float64Array.from(x);
    const found = fit(array(typed));
    t.deepEqual([...typed], x);
    t.deepEqual(JSON.parse(JSON.stringify(found)), fit(x));
    t.match(found.print(), new RegExp(`Estimate +Std. Error\n${found.names[0]} .*Log-likelihood`, 's'));
  });

  test(`${name}.fit: refuses a value outside the support by name, and a sample with no maximum`, (t) => {
    for (const bad of OUTSIDE[name] ?? [])
      throws(t, () => fit(x.with(3, bad)), RangeError, new RegExp(`^${name}.fit: x\\[3\\] must be`));
    for (const bad of [NaN, null, Infinity, '1']) throws(t, () => fit(x.with(3, bad)), TypeError, /x\[3\] must be/);
    throws(t, () => fit([]), RangeError, /the length of x/);
    throws(t, () => fit(x, { floc: 0 }), TypeError, /there is no option floc/);
    if (usual.params.length > 1) throws(t, () => fit([x[0], x[0]]), RangeError, /constant/);
    if (name === 'negative-binomial') throws(t, () => fit([3, 4, 5]), RangeError, /fit a Poisson/);
    if (name !== 'exponential') return;
    throws(t, () => fit([0, 0]), RangeError, /all 0/);
    throws(t, () => fit([1e-320]), RangeError, /beyond the range/);
  });
}
