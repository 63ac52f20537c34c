import type { Job } from './jobs.ts';
import type { Loading } from './loading.ts';
import type { Result } from './race.ts';

type Filter = (job: Job) => boolean;

export const isKernel: Filter = ({ family }) => ['strided', 'vander', 'elementwise', 'reduction'].includes(family);
const isStrided: Filter = ({ family }) => family === 'strided' || family === 'vander';
const sized =
  (n: number, filter: Filter = isKernel): Filter =>
  (job) =>
    job.n === n && filter(job);
const named =
  (pattern: RegExp): Filter =>
  (job) =>
    pattern.test(job.path);
const large =
  (pattern: RegExp): Filter =>
  (job) =>
    job.n >= 1e4 && pattern.test(job.path);

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const figure = (ratio: number): string =>
  ratio >= 9.95 ? ratio.toFixed(0) : ratio.toFixed(ratio >= 1.095 ? 1 : 2);

/** How many times faster `ours` is than `peer`, by routine: the geometric mean over its layouts and sizes. */
export function ratios(results: readonly Result[], filter: Filter, peer: string, ours = 'native'): [string, number][] {
  const found = new Map<string, number[]>();
  for (const { job, times } of results) {
    if (filter(job) && times[peer] && times[ours])
      found.set(job.path, [...(found.get(job.path) ?? []), times[peer] / times[ours]]);
  }
  return [...found].map(([path, values]) => [path, geometricMean(values)]);
}

/** The work, its jobs, the peer, the target for the mean, the target for each routine, and which of ours is meant. */
const TARGETS: [string, Filter, string, number | null, number | null, string?][] = [
  ['16 elements, strided routines', sized(16, isStrided), 'stdlib', null, 1],
  ['16 elements, ndarray operations', sized(16, (job) => isKernel(job) && !isStrided(job)), 'stdlib', 5, null],
  ['10^4 elements', sized(1e4), 'stdlib', 8, null],
  ['10^4 elements', sized(1e4), 'NumPy', 1.5, null],
  ['10^4 elements', sized(1e4), 'numpy-ts', null, null],
  ['10^4 elements', sized(1e4), 'stdlib C', null, null],
  ['10^6 elements', sized(1e6), 'stdlib', 6, null],
  ['10^6 elements', sized(1e6), 'NumPy', 1.5, 0.9],
  ['10^6 elements, one thread', sized(1e6), 'NumPy', null, null, 'one thread'],
  ['10^6 elements', sized(1e6), 'numpy-ts', null, null],
  ['10^6 elements', sized(1e6), 'stdlib C', null, null],
  ['10^7 elements', sized(1e7), 'limit', 0.8, null],
  ['JavaScript only, all sizes', isKernel, 'stdlib', 1.5, 1, 'js'],
  ['moving correlation accumulators', named(/incr\/(nan)?mpcorr/), 'stdlib', 2.5, null],
  ['moving accumulators', named(/incr\/(nan)?m(sum|mean|var|stdev|min|max|mae|cov|pcorr)/), 'stdlib', null, 1],
  [
    'cumulative accumulators',
    named(/incr\/(?!(nan)?m(sum|mean|var|stdev|min|max|mae|cov|pcorr))/),
    'stdlib',
    null,
    null,
  ],
  ['iterators', (job) => job.family === 'iterator', 'stdlib', null, 1],
  ['cosine and sine waves', named(/sine-wave/), 'stdlib', null, 1.5],
  ['moving correlation, 10^4 and up', large(/moving\/pcorr/), 'pandas', 5, null],
  ['moving mean, variance, min, max, 10^4 and up', large(/moving\/(mean|variance|min|max)/), 'bottleneck', null, 1],
];

/** The summary, in Markdown. */
export function targetsTable(results: readonly Result[], loading: readonly Loading[]): string {
  const rows = TARGETS.flatMap(([work, filter, peer, mean, each, ours]) => {
    const found = ratios(results, filter, peer, ours).sort((a, b) => a[1] - b[1]);
    if (found.length === 0) return [];
    const average = geometricMean(found.map(([, ratio]) => ratio));
    const below = found.filter(([, ratio]) => ratio < (each ?? 0));
    const aim = [mean && `mean ${mean}`, each && `each ${each}`].filter(Boolean).join(', ');
    const verdict = aim && (average >= (mean ?? 0) && below.length === 0 ? ': met' : ': **missed**');
    const worst = (below.length > 0 ? below : [found[0]]).map(
      ([path, ratio]) => `${path.replace(/^.*\//, '')} ${figure(ratio)}`,
    );
    return `| ${work} | ${peer} | ${figure(average)} | ${worst.join(', ')} | ${aim}${verdict} |`;
  });
  const lines = ['| Work | Peer | Mean | Slowest | Aim |', '| --- | --- | --- | --- | --- |', ...rows];
  const peaks = results.filter(({ job }) => job.n === 1e7).map((result) => result.extraBytes);
  if (peaks.length > 0)
    lines.push(
      '',
      `At 10^7 elements no call raised the peak memory by more than ${(Math.max(...peaks) / 1e6).toFixed(1)} MB.`,
    );
  for (const { job, outvoted } of results) {
    if (outvoted.length > 0)
      lines.push(
        '',
        `Not timed, for a wrong answer: ${outvoted.join(' and ')} on ${job.name}, ${job.layout}, ${job.n} elements.`,
      );
  }
  if (loading.length > 0) {
    lines.push('', '| Loading, in ms (aim: under 15) | `import` | `require` | stdlib |', '| --- | --- | --- | --- |');
    lines.push(
      ...loading.map(
        (row) => `| ${row.path} | ${[row.import, row.require, row.stdlib].map((ms) => ms.toFixed(0)).join(' | ')} |`,
      ),
    );
  }
  return lines.join('\n');
}
