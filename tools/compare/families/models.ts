import { input, scalar } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';

const COLUMNS = 20;

/** The peers' side is in models.py. */
export default {
  jobs: [
    job('models', 'stats/ols', '10^5 rows by 20, with standard errors', 1e5),
    job('models', 'stats/glm', 'logistic, 10^5 rows by 20, with standard errors', 1e5),
    job('models', 'stats/bootstrap', 'BCa, 10^4 resamples of a mean of 10^4', 1e4),
  ],
  peers: [],
  columns: [['statsmodels or SciPy', 'NumPy', 'native']],
  entry(library, work, load) {
    if (library !== 'numlet') return null;
    const { n, name } = work;
    if (name === 'bootstrap') {
      const args = [[input(work, n, 0)], load('stats/mean'), { size: 1e4, seed: 1 }];
      // The draws differ, so only the first digit is compared.
      return {
        call: [load(work.path), ...args],
        read: (result) => scalar(Math.round(1e3 * (result as { stderr: number }).stderr)),
      };
    }
    const values = input(work, n * COLUMNS, 0);
    const X = load<(...args: unknown[]) => unknown>('ndarray/ctor')(
      'float64',
      values,
      [n, COLUMNS],
      [COLUMNS, 1],
      0,
      'row-major',
    );
    const y = input(work, n, n * COLUMNS).map((noise, i) => {
      const signal = 2 * (values[i * COLUMNS] - values[i * COLUMNS + 1]);
      return name === 'ols' ? signal + noise : +(noise - 0.5 < 1 / (1 + Math.exp(-signal)));
    });
    return {
      call: [load(work.path), X, y, name === 'glm' ? { family: 'binomial' } : {}],
      read: (result) => scalar((result as { stderr: number[] }).stderr[1]),
    };
  },
} satisfies Family;
