import * as special from '@numlet/base-special';
import { close, fc, property, test } from '@numlet/testing';

const {
  betainc,
  betaincinv,
  binomcoef,
  digamma,
  erf,
  erfc,
  erfcinv,
  factorial,
  gamma,
  gammainc,
  gammaincinv,
  gammaln,
} = special;

const power = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((k) => 10 ** (low + ((high - low) * k) / 1e6));
const isNear = (a, b, bound) => Math.abs(a - b) <= bound * Math.abs(b);

test('a binomial coefficient is exact up to 2^53, and a factorial is correctly rounded', (t) => {
  const wrong = [];
  for (const n of [...Array(200).keys(), 1000, 21_000, 370_000, 134_000_000]) {
    for (let k = 0, count = 1n; k <= n && count <= 2n ** 53n; count = (count * BigInt(n - k)) / BigInt(++k)) {
      if (binomcoef(n, k) !== Number(count) || binomcoef(n, n - k) !== Number(count)) wrong.push([n, k]);
    }
  }
  for (let n = 1, product = 1n; n <= 170; product *= BigInt(++n)) {
    if (factorial(n) !== Number(product) || gamma(n + 1) !== Number(product)) wrong.push(n);
  }
  t.deepEqual(wrong, []);
});

test('gammaln and digamma keep their digits at the doubles nearest their zeros', (t) => {
  // From mpmath.
  for (const [f, x, expected] of [
    [gammaln, -2.4570247382208006, 5.619192358950097e-17],
    [gammaln, -2.7476826467274127, 1.733509244024501e-16],
    [gammaln, -3.14358088834998, 1.6978655906121085e-15],
    [gammaln, -4.991544640560048, 1.7683619350849613e-14],
    [gammaln, 1.0000000000000002, -1.2816762426960008e-16],
    [gammaln, 1.9999999999999998, -9.387698065543117e-17],
    [digamma, 1.4616321449683622, -9.241265521729427e-17],
    [digamma, -0.5040830082644554, 7.289763902976895e-17],
    [digamma, -1.5734984731623904, 1.5649788481838454e-16],
    [digamma, -100.80985503764677, 8.342847560138317e-14],
  ]) {
    close(t, f(x), expected, 1e-13 * Math.abs(expected), `${f.name}(${x})`);
  }
});

test('the last digits survive a rounded sum, a rounded exponent and a long product', (t) => {
  // From mpmath.
  t.deepEqual([gamma(0.5), gamma(1.5)], [1.772453850905516, 0.886226925452758]);
  for (const [actual, expected] of [
    [special.beta(12.3, 17.9), 1.2798875493059405e-9],
    [special.beta(3.3, 4.9), 0.007333710911846857],
    [gammainc(7.3, 9.5, true, false), 0.25234093999067436],
    [gammainc(25.1, 8.5, true, true), 3.932371521677582e-5],
  ]) {
    close(t, actual, expected, 8e-16 * expected);
  }
  let total = 0;
  for (let k = 0, count = 1n; k <= 500; count = (count * BigInt(1000 - k)) / BigInt(++k))
    total += Math.abs(binomcoef(1000, k) / Number(count) - 1);
  t.ok(total / 501 < 6e-16, 'the mean error of a row of binomial coefficients');
});

test('the recurrences hold across the changes of method', (t) => {
  // x + 1 is exact.
  const xs = fc.integer({ min: -45 * 1024, max: 45 * 1024 }).map((k) => (k + 0.5) / 1024);
  const holds = (x) =>
    isNear(gamma(x + 1), x * gamma(x), 1e-14) &&
    Math.abs(gammaln(x + 1) - gammaln(x) - Math.log(Math.abs(x))) < 1e-13 &&
    Math.abs(digamma(x + 1) - digamma(x) - 1 / x) < 1e-14 * (1 + Math.abs(digamma(x)) + Math.abs(1 / x));
  property(t, fc.property(xs, holds), 1000);
});

test('erf and erfc sum to 1, and erfcinv inverts erfc', (t) => {
  const holds = (x) => isNear(erf(x) + erfc(x), 1, 5e-16) && isNear(erfcinv(erfc(x)), x, 1e-14);
  property(t, fc.property(power(-1, 1.4), holds), 500);
});

test('the incomplete functions with closed forms', (t) => {
  const gammas = (x) =>
    isNear(gammainc(x, 1, true, true), Math.exp(-x), 1e-13) && isNear(gammainc(x * x, 0.5, true, false), erf(x), 1e-13);
  property(t, fc.property(power(-5, 2), gammas), 300);
  const betas = (x, a) => isNear(betainc(x, a, 1, true, true), -Math.expm1(a * Math.log(x)), 1e-13);
  property(t, fc.property(power(-300, -1e-9), power(-20, 2), betas), 300);
});

test('an integral that is not regularised is right where its whole overflows', (t) => {
  close(t, gammainc(1, 1e-310, false, true), 0.21938393439552029, 1e-14, 'the exponential integral');
  close(t, gammainc(1, 1e6, false, false), 3.6787980905088347e-7, 1e-20);
  close(t, betainc(0.75, 1, 5e-324, false, false), Math.log(4), 1e-13);
  close(t, betainc(0.25, 5e-324, 1, false, true), Math.log(4), 1e-13);
});

test('the inverses bracket their roots at any size of parameter', (t) => {
  const brackets = (tail, x, p, upper) => {
    const [below, above] = [1 - 1e-9, 1 + 1e-9].map((factor) => tail(x * factor));
    return (
      x < 1e-300 ||
      (upper ? below >= p * (1 - 1e-9) && above <= p * (1 + 1e-9) : below <= p * (1 + 1e-9) && above >= p * (1 - 1e-9))
    );
  };
  const [ps, shapes] = [fc.oneof(power(-300, -1), power(-2, -1e-3)), fc.oneof(power(-4, 4), power(-12, 40))];
  const gammas = (p, a, upper) => brackets((x) => gammainc(x, a, true, upper), gammaincinv(p, a, upper), p, upper);
  property(t, fc.property(ps, shapes, fc.boolean(), gammas), 1500);
  const betas = (p, a, b, upper) =>
    brackets((x) => betainc(Math.min(x, 1), a, b, true, upper), betaincinv(p, a, b, upper), p, upper);
  property(t, fc.property(ps, shapes, shapes, fc.boolean(), betas), 1500);
});
