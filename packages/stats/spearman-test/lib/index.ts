import { rangeError } from '@numlet/base-check';
import { tTail } from '@numlet/base-distributions';
import {
  associationOf,
  claimOf,
  MOST_PAIRS,
  pairingPValue,
  type RankCorrelationOptions,
  report,
  type Sample,
  type SidedResult,
  symmetricPValue,
  USUAL_PAIRS,
} from '@numlet/base-inference';

interface Result extends SidedResult {
  /** The correlation under the null hypothesis, 0. */
  nullValue: number;
  /** Whether the p-value is exact. */
  exact: boolean;
}

/** Twice the distance of each level's rank from the middle one, which is an integer. */
function scoresOf(counts: readonly number[], n: number): number[] {
  let below = 0;
  return counts.map((count) => {
    below += count;
    return 2 * below - count - n;
  });
}

const divisorOf = (a: number, b: number): number => (b === 0 ? a : divisorOf(b, a % b));

/** The least integers from 0 that are spaced as the scores are, as the work of an exact test grows with their range. */
function reduced(scores: readonly number[]): number[] {
  const gaps = scores.map((score) => score - scores[0]);
  const divisor = gaps.reduce(divisorOf);
  return gaps.map((gap) => gap / divisor);
}

/** Tests whether two variables rise or fall together, by Spearman's correlation of their ranks. */
function spearmanTest(x: Sample, y: Sample, options?: RankCorrelationOptions): Result;
function spearmanTest(first: Sample, second: Sample, options?: RankCorrelationOptions, ...surplus: unknown[]): Result {
  const { x, y, alpha, alternative, exact: asked } = associationOf('spearmanTest', first, second, options, surplus);
  const n = x.levels.length;
  const exact = asked ?? n <= USUAL_PAIRS;
  if (exact && n > MOST_PAIRS)
    throw rangeError('spearmanTest', 'the length of x', `at most ${MOST_PAIRS} for an exact test`, n);
  if (!exact && n < 3) throw rangeError('spearmanTest', 'the length of x', 'at least 3 for the approximation', n);

  const [a, b] = [scoresOf(x.counts, n), scoresOf(y.counts, n)];
  const sumOf = (term: (i: number, j: number) => number): number => {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += term(x.levels[k], y.levels[k]);
    return sum;
  };
  const [xSquares, ySquares] = [sumOf((i) => a[i] * a[i]), sumOf((_, j) => b[j] * b[j])];
  const products = sumOf((i, j) => a[i] * b[j]);
  const statistic = Math.max(Math.min(products / Math.sqrt(xSquares * ySquares), 1), -1);

  let pValue = NaN;
  if (!exact) {
    // From the residuals of the ranks, as 1 - rho^2 loses its digits where the p-value is least.
    const slope = products / xSquares;
    const unexplained = sumOf((i, j) => (b[j] - slope * a[i]) ** 2) / ySquares;
    pValue = symmetricPValue(alternative, statistic * Math.sqrt((n - 2) / unexplained), (t) =>
      tTail(t, n - 2, true, false),
    );
  } else if (!Number.isNaN(statistic)) {
    const [u, v] = [reduced(a), reduced(b)];
    const gains = u.map((own) => v.map((other) => own * other));
    pValue = pairingPValue(
      alternative,
      x.counts,
      y.counts,
      (i) => gains[i],
      sumOf((i, j) => gains[i][j]),
    );
  }
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    nullValue: 0,
    alternative,
    exact,
    method: "Spearman's rank correlation test",
    print: (format) => report(result, format, claimOf('the rank correlation', alternative, 0)),
  };
  return result;
}

export { spearmanTest as default, spearmanTest };
