// Each family, with its canonical link. eta is the linear predictor, and mu the mean.
import { rangeError } from '@numlet/base-check';
import type { Data } from '@numlet/base-regression';
import { binomcoefln, deviance, lnFactorial, STIRLING_FROM, scaledFactorial } from '@numlet/base-special';

/** What an iteration knows of each row. */
export interface Rows {
  y: Float64Array;
  weights: Float64Array | undefined;
  eta: Float64Array;
  /** The root of the working weight, which is the weight times the variance. */
  roots: Float64Array;
  /** The weight times y - mu. */
  scores: Float64Array;
}

export interface Family {
  title: string;
  /** The greatest that y can be. The least is 0. */
  most: number;
  check(data: Data): void;
  link(mu: number): number;
  mean(eta: number): number;
  /** The derivative of the mean, which is also the variance. */
  slope(eta: number): number;
  /** A mean near y that is not at a limit. */
  start(y: number, weight: number): number;
  /** Sets the roots and the scores of the rows from `first` up to `end`. */
  linearize(rows: Rows, first: number, end: number): void;
  /** At a weight of 1. */
  deviance(y: number, eta: number): number;
  /** `deviance` is the row's, with its weight. */
  logLikelihood(y: number, weight: number, eta: number, deviance: number): number;
}

const expit = (eta: number): number => 1 / (1 + Math.exp(-eta));

/** ln(1 + e^x). */
const softplus = (x: number): number => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));

/** A half goes to the even side, as in R. */
const rounded = (x: number): number => (x % 1 === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));

const binomial: Family = {
  title: 'Logistic regression',
  most: 1,
  check({ y, weights, place }) {
    const needed = weights ? 'a share from 0 to 1' : '0 or 1, or a share with its trials in options.weights';
    for (let i = 0; i < y.length; i++)
      if (weights ? y[i] < 0 || y[i] > 1 : y[i] * (1 - y[i]) !== 0) throw rangeError('glm', place(i), needed, y[i]);
  },
  link: (mu) => Math.log(mu / (1 - mu)),
  mean: expit,
  slope: (eta) => expit(eta) * expit(-eta),
  start: (y, weight) => (Math.min(weight, 1e9) * y + 0.5) / (Math.min(weight, 1e9) + 1),
  linearize({ y, weights, eta, roots, scores }, first, end) {
    for (let i = first; i < end; i++) {
      const weight = weights ? weights[i] : 1;
      const odds = Math.exp(-Math.abs(eta[i]));
      const larger = 1 / (1 + odds);
      const smaller = odds * larger;
      // From the smaller probability, so that y - mu keeps its digits near 1. No branch, as it could not be predicted.
      const side = +(eta[i] > 0);
      scores[i] = weight * (y[i] - side + (2 * side - 1) * smaller);
      roots[i] = Math.sqrt(weight * smaller * larger);
    }
  },
  deviance(y, eta) {
    if (y * (1 - y) === 0) return 2 * softplus((1 - 2 * y) * eta);
    const [mu, rest] = [expit(eta), expit(-eta)];
    const excess = eta > 0 ? rest - (1 - y) : y - mu;
    return 2 * (deviance(y, mu, excess) + deviance(1 - y, rest, -excess));
  },
  logLikelihood(y, weight, eta, own) {
    if (weight === 1 && y * (1 - y) === 0) return -own / 2;
    const [trials, successes] = [rounded(weight), rounded(weight * y)];
    return binomcoefln(trials, successes) - successes * softplus(-eta) - (trials - successes) * softplus(eta);
  },
};

const poisson: Family = {
  title: 'Poisson regression',
  most: Infinity,
  check({ y, place }) {
    const bad = y.findIndex((count) => !(count >= 0 && Number.isInteger(count)));
    if (bad >= 0)
      throw rangeError('glm', place(bad), 'a count, with the logarithm of any exposure in options.offset', y[bad]);
  },
  link: Math.log,
  mean: Math.exp,
  slope: Math.exp,
  start: (y) => y + 0.1,
  linearize({ y, weights, eta, roots, scores }, first, end) {
    for (let i = first; i < end; i++) {
      const weight = weights ? weights[i] : 1;
      // The mean of a row that does not count may overflow.
      const mu = weight > 0 ? Math.exp(eta[i]) : 0;
      scores[i] = weight * (y[i] - mu);
      roots[i] = Math.sqrt(weight * mu);
    }
  },
  deviance(y, eta) {
    const mu = Math.exp(eta);
    return 2 * (mu > 0 || y === 0 ? deviance(y, mu, y - mu) : y * (Math.log(y) - eta - 1));
  },
  logLikelihood(y, weight, _eta, own) {
    // That of a perfect fit, in a form whose large terms have cancelled on paper.
    const saturated = y >= STIRLING_FROM ? -Math.log(scaledFactorial(y)) : y && y * Math.log(y) - y - lnFactorial(y);
    return weight * saturated - own / 2;
  },
};

export const FAMILIES = { binomial, poisson };
