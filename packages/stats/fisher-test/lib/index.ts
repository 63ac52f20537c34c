import { rangeError } from '@numlet/base-check';
import {
  type Alternative,
  alphaOf,
  alternativeOf,
  borrowedNumbersOf,
  checkCounts,
  claimOf,
  report,
  rowsOf,
  type Sample,
  type SidedOptions,
  type SidedResult,
  strictOptionsOf,
} from '@numlet/base-inference';
import type { NDArrayLike } from '@numlet/base-ndarray';
import { type Cells, estimateOf, fourfoldPValue, lowerLimitOf } from './fourfold.js';
import { networkTest } from './network.js';

interface Result extends SidedResult {
  /** For 2 by 2, the conditional maximum-likelihood estimate of the odds ratio. */
  estimate?: number;
  /** For 2 by 2, the exact confidence interval of the odds ratio. */
  ci?: [number, number];
}

/** Limits on the total, on which the interval's work depends, and on a side, which is the depth of a recursion. */
const MOST_TOTAL = 1e10;
const MOST_SIDE = 40;

function tableOf(given: unknown): number[][] {
  const rows = Array.from(rowsOf('fisherTest', 'table', given), (row, i) =>
    Array.from(borrowedNumbersOf('fisherTest', `table[${i}]`, row, 2)),
  );
  if (rows.length < 2) throw rangeError('fisherTest', 'the number of rows of table', 'at least 2', rows.length);
  const { length } = rows[0];
  let total = 0;
  for (const [i, row] of rows.entries()) {
    if (row.length !== length)
      throw rangeError('fisherTest', `the length of table[${i}]`, `that of table[0], ${length}`, row.length);
    total += checkCounts('fisherTest', `table[${i}]`, row);
  }
  if (total > MOST_TOTAL) throw rangeError('fisherTest', 'the total of table', 'at most 1e10', total);
  const side = Math.max(rows.length, length);
  if (side > MOST_SIDE) throw rangeError('fisherTest', 'each side of table', `at most ${MOST_SIDE}`, side);
  return rows;
}

type Findings = Pick<Result, 'pValue' | 'statistic' | 'estimate' | 'ci'>;

function testFourfold([[a, b], [c, d]]: number[][], alternative: Alternative, alpha: number): Findings {
  const cells: Cells = [a, b, c, d];
  const p = alternative === 'two-sided' ? alpha / 2 : alpha;
  return {
    pValue: fourfoldPValue(cells, alternative),
    statistic: (a * d) / (b * c),
    estimate: estimateOf(cells),
    // Exchanging the columns inverts the ratio.
    ci: [
      alternative === 'less' ? 0 : lowerLimitOf(cells, p),
      alternative === 'greater' ? Infinity : 1 / lowerLimitOf([b, a, d, c], p),
    ],
  };
}

function testLarger(table: number[][], alternative: Alternative): Findings {
  if (alternative !== 'two-sided')
    throw rangeError('fisherTest', 'options.alternative', "'two-sided' for a table beyond 2 by 2", alternative);
  const isUsed = table[0].map((_, j) => table.some((row) => row[j] > 0));
  const used = table.filter((row) => row.some(Boolean)).map((row) => row.filter((_, j) => isUsed[j]));
  const [statistic, pValue] = used.length > 1 && used[0].length > 1 ? networkTest(used) : [1, 1];
  return { pValue, statistic };
}

/** Fisher's exact test of independence, on a table of frequencies. */
function fisherTest(table: NDArrayLike | readonly Sample[], options?: SidedOptions): Result;
function fisherTest(counts: unknown, given?: SidedOptions, ...surplus: unknown[]): Result {
  const options = strictOptionsOf('fisherTest', given, surplus, ['alpha', 'alternative']);
  const alpha = alphaOf('fisherTest', options);
  const alternative = alternativeOf('fisherTest', options);
  const table = tableOf(counts);
  const isFourfold = table.length === 2 && table[0].length === 2;
  const findings = isFourfold ? testFourfold(table, alternative, alpha) : testLarger(table, alternative);
  const { estimate } = findings;
  const result: Result = {
    rejected: findings.pValue <= alpha,
    alpha,
    ...findings,
    alternative,
    method: "Fisher's exact test",
    print: (format) =>
      estimate === undefined
        ? report(result, format, 'the rows and the columns are not independent')
        : report(result, format, claimOf('the odds ratio', alternative, 1), [['estimate', estimate]]),
  };
  return result;
}

export { fisherTest as default, fisherTest };
