// The gamma and beta distributions. Their equations are written in small differences, so a narrow sample keeps its digits.
import { betaDensity, gammaDensity } from '@numlet/base-distributions';
import { risingRoot } from '@numlet/base-solving';
import { digammaGap, trigamma, trigammaGap } from './polygamma.js';
import { type Estimator, POSITIVE } from './routine.js';
import { logShortfall, meanBy, meanOf, positiveRoot } from './sums.js';

export const gamma: Estimator = {
  names: ['alpha', 'beta'],
  support: POSITIVE,
  estimate(x) {
    const [n, mean] = [x.length, meanOf(x)];
    // The logarithm of the mean, less the mean of the logarithms. The second term is for the rounding of the mean.
    const rest = meanBy(x, (value) => value - mean);
    const gap = meanBy(x, (value) => logShortfall(value, mean, value - mean)) - logShortfall(mean + rest, mean, rest);
    const shape = positiveRoot((a) => gap - digammaGap(a), 0.5 / gap);
    const rate = shape / mean;
    const information = n * trigammaGap(shape);
    return {
      params: [shape, rate],
      stderr: [1 / Math.sqrt(information), rate * Math.sqrt(trigamma(shape) / (shape * information))],
      logLikelihood: n * (gammaDensity(shape, shape, 1, true) + Math.log(shape) - Math.log(mean) - (shape - 1) * gap),
    };
  },
};

/** x - 1 / trigamma(x), which tends to 1/2. */
const slack = (x: number): number => (x * trigammaGap(x)) / trigamma(x);

export const beta: Estimator = {
  names: ['alpha', 'beta'],
  support: ['above 0 and below 1', (value) => value > 0 && value < 1],
  estimate(x) {
    const [n, mean] = [x.length, meanOf(x)];
    const shares = [mean, 1 - mean];
    const rest = meanBy(x, (value) => value - mean);
    // For x and for 1 - x, the logarithm of its share less the mean of its logarithms.
    const gaps = [
      meanBy(x, (value) => logShortfall(value, mean, value - mean)) - rest / mean,
      meanBy(x, (value) => logShortfall(1 - value, 1 - mean, mean - value)) + rest / (1 - mean),
    ];
    // Given the total of the shapes, each is total * share * e^u by its own equation. They must then add up to the total.
    const exponentsAt = (total: number): number[] =>
      shares.map((share, k) => {
        const level = digammaGap(total) + gaps[k];
        return risingRoot((u) => u + level - digammaGap(total * share * Math.exp(u)), 0, Math.min(Math.abs(level), 1));
      });
    const total = positiveRoot(
      (trial) => exponentsAt(trial).reduce((sum, u, k) => sum - shares[k] * Math.expm1(u), 0),
      0.5 / (shares[0] * gaps[0] + shares[1] * gaps[1]),
    );
    const [a, b] = exponentsAt(total).map((u, k) => total * shares[k] * Math.exp(u));
    const errorOf = (own: number, other: number): number => {
      const surplus = slack(other) - slack(total);
      return Math.sqrt((own + surplus) / (n * trigamma(own) * (slack(own) + surplus)));
    };
    return {
      params: [a, b],
      stderr: [errorOf(a, b), errorOf(b, a)],
      logLikelihood: n * (betaDensity(mean, a, b, true) - (a - 1) * gaps[0] - (b - 1) * gaps[1]),
    };
  },
};
