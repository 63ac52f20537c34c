import { checkChoice, rangeError } from '@numlet/base-check';
import {
  alphaOf,
  alternativeOf,
  claimOf,
  differencesOf,
  exactPValue,
  finiteOption,
  flagOption,
  hasTies,
  isOptions,
  lowerBound,
  midranks,
  normalPValue,
  orderedOf,
  report,
  type Sample,
  type SidedOptions,
  type SidedResult,
  testOptionsOf,
} from '@numlet/base-inference';
import { MOST_EXACT, signedRankTail, USUALLY_EXACT } from './exact.js';

const ZERO_METHODS = ['wilcox', 'pratt', 'zsplit'] as const;
type ZeroMethod = (typeof ZERO_METHODS)[number];

interface Options extends SidedOptions {
  /** The centre under the null hypothesis, by default 0. */
  mu?: number;
  /** Zeros are dropped before ranking (the default) or after it, or give half of their ranks to each sign. */
  zeroMethod?: ZeroMethod;
  /** Whether the normal approximation is corrected for continuity, as by default. */
  correction?: boolean;
  /** True asks for the exact p-value also with more than 50 values. False asks for the approximation if there are ties or zeros. */
  exact?: boolean;
}

interface Result extends SidedResult {
  nullValue: number;
}

const OPTIONS = ['alpha', 'alternative', 'mu', 'zeroMethod', 'correction', 'exact'];

interface SignedRanks {
  /** The ranks of the differences that are not 0, in increasing order. */
  ranks: number[];
  zeros: number;
  /** The sums of the ranks of each sign. */
  positive: number;
  negative: number;
}

function signedRanks(values: Float64Array, mu: number, zeroMethod: ZeroMethod): SignedRanks {
  const sizes = new Float64Array(values.length);
  let zeros = 0;
  for (let i = 0; i < values.length; i++) zeros += +((sizes[i] = Math.abs(values[i] - mu)) === 0);
  const all = midranks(sizes.sort());
  const dropped = zeroMethod === 'wilcox' ? zeros : 0;
  let positive = 0;
  for (let i = 0; i < values.length; i++)
    if (values[i] > mu) positive += all[lowerBound(sizes, values[i] - mu)] - dropped;
  const ranks = zeros > 0 ? all.slice(zeros).map((rank) => rank - dropped) : all;
  return { ranks, zeros, positive, negative: ranks.reduce((sum, rank) => sum + rank, 0) - positive };
}

/** Wilcoxon's signed-rank test of whether a sample is symmetric about `mu`. */
function wilcoxon(x: Sample, options?: Options): Result;
/** The same, for the differences between paired samples. */
function wilcoxon(x: Sample, y: Sample, options?: Options): Result;
function wilcoxon(x: Sample, second?: Sample | Options, third?: Options): Result {
  const isPaired = third !== undefined || !isOptions(second);
  const y = isPaired ? second : undefined;
  const options = testOptionsOf('wilcoxon', isPaired ? third : (second as Options), OPTIONS);
  const alpha = alphaOf('wilcoxon', options);
  const alternative = alternativeOf('wilcoxon', options);
  const mu = finiteOption('wilcoxon', 'mu', options?.mu, 0);
  const correction = flagOption('wilcoxon', 'correction', options?.correction, true);
  const exact = flagOption('wilcoxon', 'exact', options?.exact, undefined);
  const { zeroMethod = 'wilcox' } = options ?? {};
  checkChoice('wilcoxon', 'options.zeroMethod', zeroMethod, ZERO_METHODS);
  const values = differencesOf('wilcoxon', x, y, orderedOf);
  if (exact && values.length > MOST_EXACT)
    throw rangeError('wilcoxon', 'the length of x', `at most ${MOST_EXACT} for an exact test`, values.length);

  const { ranks, zeros, positive, negative } = signedRanks(values, mu, zeroMethod);
  if (ranks.length === 0)
    throw new RangeError(`wilcoxon: every value of ${y ? 'x - y' : 'x'} is ${mu}, so none has a sign`);
  const zeroRank = zeroMethod === 'zsplit' ? (zeros + 1) / 2 : 0;
  const isPlain = zeros === 0 && !hasTies(ranks);
  const variance = ranks.reduce((sum, rank) => sum + rank * rank, zeros * zeroRank * zeroRank) / 4;
  const pValue =
    exact || (ranks.length <= USUALLY_EXACT && (isPlain || exact === undefined))
      ? exactPValue(alternative, positive > negative, signedRankTail(ranks, Math.min(positive, negative), isPlain))
      : normalPValue(alternative, (positive - negative) / 2, variance, correction);
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic: positive + (zeros * zeroRank) / 2,
    nullValue: mu,
    alternative,
    method: y ? 'Paired Wilcoxon signed rank test' : 'One-Sample Wilcoxon signed rank test',
    print: (format) => report(result, format, claimOf(y ? 'the median difference' : 'the median', alternative, mu)),
  };
  return result;
}

export { wilcoxon as default, wilcoxon };
