import { input, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job, type Result } from '../jobs.ts';
import { figure, table } from '../table.ts';

/** Each job's program in tools/whole-jobs.ts and jobs.py, its title, its size, and how closely the answers must agree. */
const JOBS: [name: string, title: string, size: number, tolerance: number][] = [
  ['summaries', 'summaries of 500,000 rows by two keys', 500_000, 1e-9],
  ['regression', 'standardise 100,000 rows by 20, and regress', 100_000, 1e-9],
  ['logistic', 'logistic regression of 100,000 rows by 20', 100_000, 1e-7],
  ['curve', 'fit a peak on a decay to 100,000 points', 100_000, 1e-5],
  ['sensor', 'resample and filter 10^6 samples; peaks and spectrogram', 1e6, 1e-8],
  ['options', 'price 10^6 options', 1e6, 1e-9],
  // The draws of these three differ between the sides.
  ['risk', '200,000 draws of 10 correlated assets, and quantiles', 200_000, 5e-3],
  ['embeddings', 'search, PCA and k-means of 30,000 by 128', 30_000, 1e-3],
  ['interval', 'BCa bootstrap of a mean of 1000 values', 1000, 2e-2],
  ['epidemics', 'an ODE for each of 200 parameters', 200, 1e-5],
];

/** Ends the title of a job at ten times its size. */
export const LARGER = ', ten times';
const megabytes = (bytes: number): string => (Math.max(bytes, 0) / 1e6).toFixed(0);

/** What the first table leaves out: the peak memory, and the growth of time at ten times the size. */
function growth(results: readonly Result[]): string {
  const rows = results.flatMap((usual) => {
    const larger = results.find((result) => result.job.layout === usual.job.layout + LARGER);
    if (!larger) return [];
    const of = (name: string): string[] => [
      figure(larger.times[name] / usual.times[name]),
      [usual, larger].map(({ firstBytes }) => megabytes(firstBytes[name])).join(' to '),
    ];
    return [[usual.job.layout, ...of('native'), ...of('NumPy')]];
  });
  return table(['At ten times the size', 'Our time grows by', 'Our peak MB', "Python's time by", 'Its peak MB'], rows);
}

export default {
  jobs: [1, 10].flatMap((scale) =>
    JOBS.map(([name, title, size, tolerance]) =>
      job('jobs', name, scale === 1 ? title : title + LARGER, size * scale, { tolerance, isWhole: true }),
    ),
  ),
  peers: [],
  columns: [['Python', 'NumPy', 'native']],
  label: ({ layout }) => layout,
  more: growth,
  async entry(library, work) {
    if (library !== 'numlet') return null;
    const programs = await import('../../whole-jobs.ts');
    const program = programs[work.name as keyof typeof programs];
    let used = 0;
    const uniform = (count: number): Float64Array => {
      used += count;
      return input(work, count, used - count).map((value) => value - 0.5) as Float64Array;
    };
    return {
      call: [program(work.n, uniform)],
      read: (answer) => strided(answer as number[], [(answer as number[]).length], [1]),
    };
  },
} satisfies Family;
