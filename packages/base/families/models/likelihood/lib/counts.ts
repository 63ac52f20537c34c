// Distributions of counts.
import { betaDensity, poissonMass } from '@numlet/base-distributions';
import { digammaGap, trigammaGap } from './polygamma.js';
import type { Estimator, Support } from './routine.js';
import { logShortfall, meanOf, positiveRoot } from './sums.js';

const COUNTS: Support = ['a non-negative integer', (value) => value >= 0 && Number.isInteger(value)];

/** Gives a function that sums a term over the sample. Counts repeat, so each distinct one is evaluated once. */
function summer(x: Float64Array): (term: (count: number) => number) => number {
  const frequencies = new Map<number, number>();
  for (const count of x) frequencies.set(count, (frequencies.get(count) ?? 0) + 1);
  const entries = [...frequencies];
  return (term) => entries.reduce((sum, [count, frequency]) => sum + frequency * term(count), 0);
}

export const poisson: Estimator<[number]> = {
  names: ['lambda'],
  support: COUNTS,
  estimate(x) {
    const mean = meanOf(x);
    const logLikelihood = summer(x)((count) => poissonMass(count, mean, true));
    return { params: [mean], stderr: [Math.sqrt(mean / x.length)], logLikelihood };
  },
};

export const negativeBinomial: Estimator = {
  names: ['r', 'p'],
  support: COUNTS,
  estimate(x, refuse) {
    const [n, mean, sum] = [x.length, meanOf(x), summer(x)];
    const surplus = sum((count) => (count - mean) ** 2) / n - mean;
    if (!(surplus > 1e-12 * mean))
      throw refuse(
        'the variance of x is not above its mean, so the likelihood has no maximum; fit a Poisson distribution',
      );
    // The best p for each r matches the mean, which leaves one equation.
    const r = positiveRoot(
      (size) =>
        sum(
          (count) =>
            logShortfall(count + size, mean + size, count - mean) + digammaGap(count + size) - digammaGap(size),
        ),
      mean * (mean / surplus),
    );
    const total = r + mean;
    const p = r / total;
    const information = sum(
      (count) => trigammaGap(r) - trigammaGap(count + r) - ((count - mean) / total) ** 2 / (count + r),
    );
    // The estimates of r and of the mean are uncorrelated.
    const [rError, meanError] = [1 / Math.sqrt(information), Math.sqrt(mean / (p * n))];
    return {
      params: [r, p],
      stderr: [rError, Math.hypot(mean * rError, r * meanError) / (total * total)],
      logLikelihood: sum((count) => betaDensity(p, r, count + 1, true) + Math.log(p / (r + count))),
    };
  },
};
