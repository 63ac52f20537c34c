import { rangeError } from '@numlet/base-check';
import {
  associationOf,
  claimOf,
  exactPValue,
  MOST_PAIRS,
  normalPValue,
  pairingPValue,
  type RankCorrelationOptions,
  report,
  type Sample,
  type SidedResult,
  USUAL_PAIRS,
} from '@numlet/base-inference';
import { inversionTail, scoreOf, untiedPairs, varianceOf } from './pairs.js';

interface Result extends SidedResult {
  /** Kendall's tau under the null hypothesis, 0. */
  nullValue: number;
  /** Whether the p-value is exact. */
  exact: boolean;
}

/** With no ties, up to so many pairs are exact by default, and can be on request. */
const USUAL_UNTIED = 49;
const MOST_UNTIED = 1000;

/** A new element is concordant with those taken from lower levels, and discordant with those from higher ones. */
function gainsOf(_level: number, taken: readonly number[]): number[] {
  const total = taken.reduce((sum, count) => sum + count);
  let below = 0;
  return taken.map((count) => {
    const gain = below - (total - below - count);
    below += count;
    return gain;
  });
}

/** Tests whether two variables rise or fall together, by Kendall's tau-b. */
function kendallTest(x: Sample, y: Sample, options?: RankCorrelationOptions): Result;
function kendallTest(first: Sample, second: Sample, options?: RankCorrelationOptions, ...surplus: unknown[]): Result {
  const { x, y, alpha, alternative, exact: asked } = associationOf('kendallTest', first, second, options, surplus);
  const n = x.levels.length;
  const isTied = x.counts.length < n || y.counts.length < n;
  const exact = asked ?? n <= (isTied ? USUAL_PAIRS : USUAL_UNTIED);
  const most = isTied ? MOST_PAIRS : MOST_UNTIED;
  if (exact && n > most)
    throw rangeError(
      'kendallTest',
      'the length of x',
      `at most ${most} for an exact test${isTied ? ' with ties' : ''}`,
      n,
    );

  const score = scoreOf(x, y);
  const statistic = score / Math.sqrt(untiedPairs(x.counts, n) * untiedPairs(y.counts, n));
  let pValue: number;
  if (Number.isNaN(statistic)) pValue = NaN;
  else if (!exact) pValue = normalPValue(alternative, score, varianceOf(x, y), false);
  else if (isTied) pValue = pairingPValue(alternative, x.counts, y.counts, gainsOf, score);
  else pValue = exactPValue(alternative, score > 0, inversionTail(n, ((n * (n - 1)) / 2 - Math.abs(score)) / 2));
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    nullValue: 0,
    alternative,
    exact,
    method: "Kendall's rank correlation test",
    print: (format) => report(result, format, claimOf('tau', alternative, 0)),
  };
  return result;
}

export { kendallTest as default, kendallTest };
