// Variates and hypothesis tests. Two generators never give the same values, so what must agree is their mean.
import { input, output, scalar, strided, type Values } from '../data.ts';
import type { Entry } from '../entries.ts';
import type { Family } from '../family.ts';
import { type Job, job } from '../jobs.ts';

type Call = (...args: unknown[]) => unknown;

/** A distribution, its parameters and its mean. */
const VARIATES: [name: string, parameters: number[], mean: number][] = [
  ['uniform', [0, 1], 0.5],
  ['normal', [2, 1], 2],
  ['bernoulli', [0.5], 0.5],
  ['exponential', [2], 0.5],
  ['lognormal', [0, 0.5], 1.133],
  ['weibull', [2, 1], 0.886],
  ['gamma', [2.5, 1], 2.5],
  ['gamma', [0.5, 1], 0.5],
  ['chisquare', [3], 3],
  ['beta', [2, 5], 0.286],
  ['beta', [0.5, 0.5], 0.5],
  ['poisson', [4], 4],
  ['poisson', [1000], 1000],
  ['binomial', [20, 0.3], 6],
  ['binomial', [1000, 0.3], 300],
  ['laplace', [2, 1], 2],
  ['triangular', [0, 3, 1], 1.333],
  ['f', [5, 12], 1.2],
  ['hypergeometric', [50, 20, 12], 4.8],
  ['mt19937', [], 2 ** 31],
];

const ARRAYS = ['uniform', 'normal', 'exponential', 'gamma', 'poisson'];

/** These are also timed as calls that allocate their result. */
const ALLOCATED = ['exponential', 'gamma', 'laplace', 'triangular'];
const NEW_ARRAY = 'a new array of 10^6';

/** The arguments of each test, from two samples of n values. */
const TESTS: Record<string, (x: number[], y: number[]) => unknown[]> = {
  ttest: (x) => [x, { mu: 1 }],
  ttest2: (x, y) => [x, y],
  pcorrtest: (x, y) => [x, y],
  anova1: (x) => [x, x.map((_, i) => 'abc'[i % 3])],
  wilcoxon: (x, y) => [x, y],
  'kruskal-test': (x, y) => [x, y],
  kstest: (x) => [x, 'uniform', 0.5, 1.5],
  padjust: (x) => [x.map((value) => (value - 0.5) ** 4), 'bh'],
  ranks: (x) => [x],
};

const COUNTS: Record<string, unknown[]> = {
  'binomial-test': [682, 925, { p: 0.75 }],
  chi2test: [
    [
      [20, 12, 15],
      [13, 25, 14],
    ],
  ],
  chi2gof: [
    [89, 37, 30, 28, 2],
    [0.4, 0.2, 0.2, 0.15, 0.05],
  ],
};

const SAMPLING: Record<string, (n: number) => object> = {
  'with replacement': () => ({}),
  'without replacement': () => ({ replace: false }),
  'with probs': (n) => ({ probs: Array.from({ length: n }, (_, i) => (2 * i + 1) / n ** 2) }),
};

/** 1 if the mean is within a tenth of the true one. */
function meanCheck(values: ArrayLike<number>, mean: number): Values {
  return scalar(Math.round((5 * Array.from(values).reduce((sum, value) => sum + value)) / values.length / mean) / 5);
}

function variateEntry(work: Job, routine: Call & { assign: Call }): Entry {
  const [, parameters, mean] = VARIATES.find(
    ([name, list]) => name === work.name && work.layout.startsWith(`(${list.join(', ')})`),
  ) as (typeof VARIATES)[number];
  if (work.n === 1) {
    const read = (): Values =>
      meanCheck(
        Array.from({ length: 2e4 }, () => routine(...parameters) as number),
        mean,
      );
    return { call: [routine, ...parameters], read };
  }
  if (work.layout.endsWith(NEW_ARRAY)) {
    return {
      call: [routine, work.n, ...parameters],
      read: (out) => meanCheck((out as Float64Array).subarray(0, 2e4), mean),
    };
  }
  const out = output(work);
  return { call: [routine.assign, ...parameters, out], read: () => meanCheck(out.subarray(0, 2e4), mean) };
}

const variateJob = (kind: string, [name, parameters]: (typeof VARIATES)[number], n: number): Job =>
  job('random', `random/${kind}/${name}`, `(${parameters.join(', ')}), ${n === 1 ? 'one draw' : '10^6 draws'}`, n);

export default {
  jobs: [
    ...VARIATES.slice(2).map((variate) => variateJob('base', variate, 1)),
    ...ARRAYS.map((name) =>
      variateJob('array', VARIATES.find(([other]) => other === name) as (typeof VARIATES)[number], 1e6),
    ),
    ...VARIATES.filter(([name]) => ALLOCATED.includes(name)).map(([name, parameters]) =>
      job('random', `random/array/${name}`, `(${parameters.join(', ')}), ${NEW_ARRAY}`, 1e6),
    ),
    ...Object.keys(SAMPLING).map((layout) => job('random', 'random/sample', layout, 1000)),
    job('random', 'random/shuffle', '1000 values', 1000),
    ...Object.keys(TESTS).flatMap((name) => [20, 2000].map((n) => job('random', `stats/${name}`, `${n} values`, n))),
    ...Object.keys(COUNTS).map((name) => job('random', `stats/${name}`, 'a few counts', 1)),
  ],
  peers: [],
  columns: [
    ['stdlib', 'stdlib', 'native'],
    ['NumPy', 'NumPy', 'native'],
    ['JS only, stdlib', 'stdlib', 'js'],
  ],
  entry(library, work, load) {
    // Only these have a back end to choose.
    if (
      library === 'numlet' &&
      process.env.NUMLET_BACKEND &&
      !/array\/(uniform|normal|exponential|gamma)/.test(work.path)
    )
      return null;
    const routine = load<Call & { assign: Call }>(work.path);
    if (/^random\/(base|array)/.test(work.path)) return variateEntry(work, routine);
    const [x, y] = [0, 7].map((skip) => Array.from(input(work, work.n, skip * work.n)));
    if (work.path.startsWith('random/')) {
      return {
        call: [routine, x, SAMPLING[work.layout]?.(work.n) ?? {}],
        read: (out) => meanCheck(out as number[], 1),
      };
    }
    return {
      call: [routine, ...(COUNTS[work.name] ?? TESTS[work.name](x, y))],
      read: (out) => (Array.isArray(out) ? strided(out, [work.n], [1]) : scalar((out as { pValue: number }).pValue)),
    };
  },
} satisfies Family;
