import { rangeError } from '@numlet/base-check';
import { chisquareTail } from '@numlet/base-distributions';
import {
  alphaOf,
  borrowedNumbersOf,
  checkCounts,
  flagOption,
  type PrintOptions,
  report,
  rowsOf,
  type Sample,
  type TestOptions,
  type TestResult,
  testOptionsOf,
} from '@numlet/base-inference';
import { allocateRaw, type NDArray, type NDArrayLike, wrap } from '@numlet/base-ndarray';

interface Options extends TestOptions {
  /** Whether a table of 2 by 2 gets Yates's continuity correction, as by default. */
  correct?: boolean;
}

interface Fields extends Omit<TestResult, 'print'> {
  df: number;
}

interface Result extends Fields, TestResult {
  /** The frequencies that independence would give. */
  expected: NDArray<'float64'>;
  /** The same as `print`. */
  toString(options?: PrintOptions): string;
  toJSON(): Fields & { expected: number[][] };
}

const OPTIONS = ['alpha', 'correct'];

function checkTotals(kind: string, totals: readonly number[]): void {
  if (totals.includes(0)) throw rangeError('chi2test', `the total of ${kind} ${totals.indexOf(0)}`, 'positive', 0);
}

/** Pearson's chi-square test of independence, on a table of frequencies. */
function chi2test(x: NDArrayLike | readonly Sample[], options?: Options): Result {
  options = testOptionsOf('chi2test', options, OPTIONS);
  const alpha = alphaOf('chi2test', options);
  const rows = Array.from(rowsOf('chi2test', 'x', x), (row, i) => borrowedNumbersOf('chi2test', `x[${i}]`, row, 2));
  const M = rows.length;
  if (M < 2) throw rangeError('chi2test', 'the number of rows of x', 'at least 2', M);
  const N = rows[0].length;
  const columnTotals = new Array<number>(N).fill(0);
  const rowTotals = rows.map((row, i) => {
    if (row.length !== N) throw rangeError('chi2test', `the length of x[${i}]`, `that of x[0], ${N}`, row.length);
    for (let j = 0; j < N; j++) columnTotals[j] += row[j];
    return checkCounts('chi2test', `x[${i}]`, row);
  });
  checkTotals('row', rowTotals);
  checkTotals('column', columnTotals);
  const half = flagOption('chi2test', 'correct', options?.correct, true) && M === 2 && N === 2 ? 0.5 : 0;

  const total = rowTotals.reduce((sum, count) => sum + count);
  const view = allocateRaw('chi2test', 'float64', [M, N], 'row-major');
  let statistic = 0;
  for (let i = 0; i < M; i++) {
    for (let j = 0; j < N; j++) {
      const mean = (rowTotals[i] * columnTotals[j]) / total;
      const gap = Math.max(Math.abs(rows[i][j] - mean) - half, 0);
      statistic += (gap * gap) / mean;
      view.data[i * N + j] = mean;
    }
  }
  const expected = wrap<'float64'>(view);
  const df = (M - 1) * (N - 1);
  const pValue = chisquareTail(statistic, df, true, false);
  const rejected = pValue <= alpha;
  const method = 'Chi-square independence test';
  const print = (format?: PrintOptions): string =>
    report(result, format, 'the rows and the columns are not independent');
  const toJSON = (): ReturnType<Result['toJSON']> => {
    const nested = rows.map((row, i) => Array.from(row, (_, j) => expected.get(i, j)));
    return { rejected, alpha, pValue, df, statistic, expected: nested, method };
  };
  const result: Result = { rejected, alpha, pValue, df, statistic, expected, method, print, toString: print, toJSON };
  return result;
}

export { chi2test as default, chi2test };
