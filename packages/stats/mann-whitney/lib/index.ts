import {
  alphaOf,
  alternativeOf,
  claimOf,
  exactPValue,
  flagOption,
  hasTies,
  normalPValue,
  orderedOf,
  pooledRanks,
  report,
  type Sample,
  type SidedOptions,
  type SidedResult,
  testOptionsOf,
} from '@numlet/base-inference';
import { rankSumTail } from './exact.js';

interface Options extends SidedOptions {
  /** Whether the normal approximation is corrected for continuity, as by default. */
  correction?: boolean;
  /** Whether the p-value is exact. By default it is if there are no ties, and a sample has at most 8 values. */
  exact?: boolean;
}

interface Result extends SidedResult {
  /** The shift of x from y under the null hypothesis, 0. */
  nullValue: number;
}

const OPTIONS = ['alpha', 'alternative', 'correction', 'exact'];

const USUALLY_EXACT = 8;

/** The tail in which the smaller sample's rank sum lies. An upper one is the lower tail of the reversed ranks. */
function outerTail(ranks: number[], m: number, excess: number, isTied: boolean): [number, number] | undefined {
  const end = ranks.length + 1;
  const turned = excess > 0 ? ranks.map((rank) => end - rank).reverse() : ranks;
  return rankSumTail(turned, m, (m * end) / 2 - Math.abs(excess), isTied);
}

/** Mann and Whitney's rank test of whether the values of one sample tend to exceed those of another. */
function mannWhitney(x: Sample, y: Sample, options?: Options): Result {
  options = testOptionsOf('mannWhitney', options, OPTIONS);
  const alpha = alphaOf('mannWhitney', options);
  const alternative = alternativeOf('mannWhitney', options);
  const correction = flagOption('mannWhitney', 'correction', options?.correction, true);
  const exact = flagOption('mannWhitney', 'exact', options?.exact, undefined);
  const samples = [orderedOf('mannWhitney', 'x', x, 1), orderedOf('mannWhitney', 'y', y, 1)];

  const m = samples[0].length;
  const n = samples[1].length;
  const { ranks, excesses, squares } = pooledRanks(samples);
  const [excess] = excesses;
  const isTied = hasTies(ranks);
  const fewer = Math.min(m, n);
  const isExact = exact ?? (!isTied && fewer <= USUALLY_EXACT);
  const tail = isExact ? outerTail(ranks, fewer, m <= n ? excess : -excess, isTied) : undefined;
  if (exact && !tail) throw new RangeError(`mannWhitney: ${m} and ${n} values are too many for an exact test`);
  // At the mean itself, the tail is the lower one of the smaller sample.
  const pValue = tail
    ? exactPValue(alternative, excess === 0 ? m > n : excess > 0, tail)
    : normalPValue(alternative, excess, (m * n * squares) / ((m + n) * (m + n - 1)), correction);
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic: (m * n) / 2 + excess,
    nullValue: 0,
    alternative,
    method: 'Mann-Whitney U test',
    print: (format) => report(result, format, claimOf('the shift of x from y', alternative, 0)),
  };
  return result;
}

export { mannWhitney as default, mannWhitney };
