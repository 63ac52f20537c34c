import { checkChoice, checkFunction, rangeError, typeError } from '@numlet/base-check';
import { normalQuantile, normalTail } from '@numlet/base-distributions';
import {
  alphaOf,
  centre,
  digitsOf,
  finiteOption,
  flagOption,
  isSampleList,
  orderedOf,
  percent,
  type Sample,
  significant,
  type TableOptions,
} from '@numlet/base-inference';
import { type Mistakes, readStrictOptions, scalarOf } from '@numlet/base-input';
import type { NDArrayLike } from '@numlet/base-ndarray';
import { named, type PrngOptions } from '@numlet/base-random';
import { accelerationOf } from './acceleration.js';
import { resampleAll } from './resample.js';

interface Options extends Pick<PrngOptions, 'seed'> {
  /** The number of resamples, by default 9999. */
  size?: number;
  /** One less the confidence level, by default 0.05. */
  alpha?: number;
  /** The kind of interval, by default `'BCa'`: bias-corrected and accelerated. */
  method?: 'BCa' | 'bca' | 'percentile' | 'basic';
  /** Whether the samples are columns of the same rows, which are drawn whole. */
  paired?: boolean;
}

interface Result {
  /** The statistic of the samples themselves. */
  estimate: number;
  /** The standard deviation of the statistic over the resamples. */
  stderr: number;
  /** Its mean over them, less the estimate. */
  bias: number;
  ci: [number, number];
  alpha: number;
  method: 'BCa' | 'percentile' | 'basic';
  /** The statistic of each resample, in the order of the draws. */
  distribution: Float64Array;
  /** The result as text for a reader. */
  print(options?: TableOptions): string;
}

/** A number, or an ndarray of rank 0. */
type Value = number | NDArrayLike;

type Statistic = (...samples: Float64Array[]) => Value;

const OPTIONS = ['size', 'alpha', 'method', 'paired', 'seed'];

const MISTAKES: Mistakes = [
  [/^(nresamples|resamples|replicates|iterations|[nrb])$/, 'use size'],
  [/^(conf(idence)?(level)?|level)$/, 'use alpha, which is one less the level'],
  [/^(randomstate|rng|prng|state)$/, 'use seed'],
  [/^type$/, 'use method'],
];

const MOST_RESAMPLES = 1e8;

/** The jackknife may take this many evaluations for each sample, however few the resamples are. */
const LEAST_GROUPS = 1000;

function samplesOf(given: unknown, paired: boolean): Float64Array[] {
  if (!isSampleList(given)) return [orderedOf('bootstrap', 'samples', given, 2)];
  const samples = Array.from(given, (x, k) => orderedOf('bootstrap', `samples[${k}]`, x, 2));
  const n = samples[0].length;
  const odd = paired ? samples.findIndex(({ length }) => length !== n) : -1;
  if (odd >= 0)
    throw rangeError('bootstrap', `the length of samples[${odd}]`, `that of samples[0], ${n}`, samples[odd].length);
  return samples;
}

function evaluator(statistic: Statistic, subject: string): (samples: readonly Float64Array[]) => number {
  return (samples) => {
    const value = scalarOf(statistic(...samples));
    if (typeof value !== 'number') throw typeError('bootstrap', 'the result of statistic', 'a number', value);
    if (!Number.isFinite(value)) throw rangeError('bootstrap', `the statistic of ${subject}`, 'finite', value);
    return value;
  };
}

/** A quantile of sorted values, by linear interpolation. */
function quantileOf(sorted: Float64Array, p: number): number {
  const position = p * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below + (position % 1) * (above - below);
}

/** The probabilities of the quantiles that end a BCa interval. */
function correctedLevels(sorted: Float64Array, estimate: number, alpha: number, accelerate: () => number): number[] {
  const undefinedAs = (reason: string): RangeError =>
    new RangeError(`bootstrap: the BCa interval is undefined, as ${reason}; use method: 'percentile'`);
  if (sorted[0] === sorted.at(-1)) throw undefinedAs('the statistic is constant over the resamples');
  const share = sorted.reduce((sum, value) => sum + (1 + Math.sign(estimate - value)) / 2, 0) / sorted.length;
  if (share === 0 || share === 1) throw undefinedAs('all resamples fall on one side of the estimate');
  const acceleration = accelerate();
  if (Number.isNaN(acceleration)) throw undefinedAs('leaving out a value never changes the statistic');
  const bias = normalQuantile(share, 0, 1, false);
  return [false, true].map((upper) => {
    const z = bias + normalQuantile(alpha / 2, 0, 1, upper);
    if (acceleration * z >= 1) throw undefinedAs('the statistic is too skewed for so small an alpha');
    return normalTail(bias + z / (1 - acceleration * z), 0, 1, false, false);
  });
}

function printed({ estimate, bias, stderr, ci, alpha, method, distribution }: Result, digits: number): string {
  const show = (value: number): string => significant(value, digits);
  return `Bootstrap of ${distribution.length} resamples

    estimate: ${show(estimate)}
    bias: ${show(bias)}
    stderr: ${show(stderr)}
    ${percent(1 - alpha)} ${method} interval: [${ci.map(show).join(', ')}]
`;
}

/** The standard error and a confidence interval of any statistic of one sample, by resampling. */
function bootstrap(
  samples: readonly [Sample] | Sample,
  statistic: (x: Float64Array) => Value,
  options?: Options,
): Result;
/** The same, for a statistic of several samples. */
function bootstrap(samples: readonly Sample[], statistic: Statistic, options?: Options): Result;
function bootstrap(data: unknown, statistic: Statistic, given?: Options, ...surplus: unknown[]): Result {
  const options = readStrictOptions('bootstrap', given, surplus, OPTIONS, MISTAKES) ?? {};
  const size = finiteOption('bootstrap', 'size', options.size, 9999);
  if (!(Number.isInteger(size) && size >= 2 && size <= MOST_RESAMPLES))
    throw rangeError('bootstrap', 'options.size', 'an integer from 2 to 1e8', size);
  const alpha = alphaOf('bootstrap', options);
  if (alpha === 0 || alpha === 1) throw rangeError('bootstrap', 'options.alpha', 'between 0 and 1', alpha);
  const method = options.method === undefined || options.method === 'bca' ? 'BCa' : options.method;
  checkChoice('bootstrap', 'options.method', method, ['BCa', 'percentile', 'basic']);
  const paired = flagOption('bootstrap', 'paired', options.paired, false);
  const samples = samplesOf(data, paired);
  checkFunction('bootstrap', 'statistic', statistic);
  const engine = named('bootstrap', { seed: options.seed });

  const buffers = samples.map((x) => x.slice());
  const estimate = evaluator(statistic, 'the samples')(buffers);
  const evaluate = evaluator(statistic, 'each resample');
  const distribution = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    resampleAll(engine, samples, buffers, paired);
    distribution[i] = evaluate(buffers);
  }

  const sorted = distribution.slice().sort();
  const jackknife = { engine, samples, buffers, evaluate, mostGroups: Math.max(size + 1, LEAST_GROUPS) };
  const levels =
    method === 'BCa'
      ? correctedLevels(sorted, estimate, alpha, () => accelerationOf(jackknife, paired))
      : [alpha / 2, 1 - alpha / 2];
  const [low, high] = levels.map((p) => quantileOf(sorted, p));
  const { mean, rest, spread } = centre(sorted);
  const result: Result = {
    estimate,
    stderr: spread * Math.sqrt(size / (size - 1)),
    bias: mean - estimate + rest,
    ci: method === 'basic' ? [estimate - (high - estimate), estimate - (low - estimate)] : [low, high],
    alpha,
    method,
    distribution,
    print: (format) => printed(result, digitsOf(format)),
  };
  return result;
}

export { bootstrap as default, bootstrap };
