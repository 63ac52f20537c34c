// Arrays of 10^6 beside scipy.stats, results allocated; and scalar calls beside stdlib, of the members that `probability`
// leaves out. A scalar job goes through the tabled calls of several members, each in a loop of its own.
import { DISTS, type Member, stdlibMembers, tabledCalls } from '../../stdlib/distributions.ts';
import { input, strided } from '../data.ts';
import type { Entry } from '../entries.ts';
import type { Family } from '../family.ts';
import { type Job, job } from '../jobs.ts';
import { loop } from '../loop.ts';

type Load = <T>(path: string) => T;

/** The parameters, and the ends of the values. distributions.py has the same. */
const ARRAYS: Record<string, [parameters: number[], low: number, high: number]> = {
  beta: [[2.5, 4], 0, 1],
  binomial: [[100, 0.3], 15, 45],
  gamma: [[2.5, 2], 0, 5],
  logistic: [[1, 2], -9, 9],
  lognormal: [[0.5, 1], 0, 9],
  poisson: [[12], 0, 25],
  t: [[10], -4, 4],
  weibull: [[1.5, 2], 0, 6],
};

/** Their quantiles would take the peer many seconds. */
const SLOW = ['beta', 'binomial', 'poisson'];

const GROUPS: Record<string, RegExp> = {
  'pdf and pmf': /^p[dm]f$/,
  cdf: /^cdf$/,
  quantile: /^quantile$/,
  'logpdf, logpmf and logcdf': /^log/,
  mgf: /^mgf$/,
  'mean, median and mode': /^(mean|median|mode)$/,
  'variance and stdev': /^(variance|stdev)$/,
  'skewness and kurtosis': /^(skewness|kurtosis)$/,
  entropy: /^entropy$/,
};

/** A call of stdlib's takes so long in these that they would be the whole of a job's time. */
const LEFT_OUT = ['signrank', 'studentized-range'];

/** stdlib gives another function, or a wrong value, so the answers cannot be compared. */
const DIFFERENT = new RegExp(
  [
    '^binomial/median',
    'negative-binomial/mode',
    '^(geometric|negative-binomial|rayleigh|weibull)/mgf',
    '^f/cdf',
    'lognormal/stdev',
    '(frechet|hypergeometric|kumaraswamy|weibull|chi)/(skewness|kurtosis)',
  ].join('|'),
);

const WARM_UP_MS = 2000;

const isDiscrete = (name: string): boolean => name === 'binomial' || name === 'poisson';

function arrayEntry(work: Job, load: Load): Entry {
  const [parameters, low, high] = ARRAYS[work.layout];
  const round = isDiscrete(work.layout) ? Math.floor : Number;
  const shares = input(work, work.n, 0).map((value) => value - 0.5);
  const x = work.name === 'quantile' ? shares : shares.map((share) => round(low + (high - low) * share));
  return { call: [load(work.path), x, ...parameters], read: (out) => strided(out as Float64Array, [work.n], [1]) };
}

function scalarEntry(work: Job, load: Load): Entry {
  const calls = tabledCalls();
  const parts = stdlibMembers()
    .flatMap(([name, members]) => members.map((member) => [name, member]))
    .filter(([name, member]) => GROUPS[work.layout].test(member) && !LEFT_OUT.includes(name))
    .filter(([name, member]) => !DIFFERENT.test(`${name}/${member}`))
    .map(([name, member]) => {
      const rows = calls[name][member];
      const args = Float64Array.from(rows.flatMap((row) => row.slice(0, -2)));
      const count = args.length / rows.length;
      const list = Array.from({ length: count }, (_, k) => `args[${count} * i + ${k}]`);
      const run = loop('f, args, out', `for (let i = 0; i < out.length; i++) out[i] = f(${list});`);
      return { run, f: load<Member>(`${DISTS}/${name}/${member}`), args, out: new Float64Array(rows.length) };
    });
  const runAll = (): void => {
    for (const { run, f, args, out } of parts) run(f, args, out);
  };
  // V8 takes longer to compile some seventy loops than the one of another job.
  for (const start = Date.now(); Date.now() - start < WARM_UP_MS; ) runAll();
  return { call: [runAll], read: () => ({ length: parts.length, at: (i) => parts[i].out[0] }) };
}

export default {
  jobs: [
    ...Object.keys(ARRAYS).flatMap((name) =>
      [isDiscrete(name) ? 'pmf' : 'pdf', 'cdf', ...(SLOW.includes(name) ? [] : ['quantile'])].map((member) =>
        job('distributions', `${DISTS}/${name}/${member}`, name, 1e6),
      ),
    ),
    ...Object.keys(GROUPS).map((group) => job('distributions', DISTS, group, 1)),
  ],
  peers: [],
  columns: [
    ['SciPy', 'NumPy', 'native'],
    ['stdlib', 'stdlib', 'native'],
  ],
  label: ({ name, layout, n }) => (n > 1 ? `${layout} ${name}, 10^6` : `scalar calls of every ${layout}`),
  entry(library, work, load) {
    if (work.n === 1) return scalarEntry(work, load);
    return library === 'numlet' ? arrayEntry(work, load) : null;
  },
} satisfies Family;
