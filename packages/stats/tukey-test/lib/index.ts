import { rangeError } from '@numlet/base-check';
import { studentizedRangeQuantile, studentizedRangeTail } from '@numlet/base-distributions';
import {
  alphaOf,
  digitsOf,
  finiteOf,
  type Grouping,
  gapOf,
  isOptions,
  oneWayOf,
  percent,
  type Sample,
  type Samples,
  show,
  strictOptionsOf,
  type TableOptions,
  type TestOptions,
  type TestResult,
  tableOf,
  variationOf,
} from '@numlet/base-inference';

interface Comparison {
  /** The names of the two groups. */
  groups: [string, string];
  /** The mean of the first less that of the second. */
  difference: number;
  stderr: number;
  /** The studentised range of the two means. */
  statistic: number;
  /** Adjusted for all the comparisons, as `ci` is. */
  pValue: number;
  ci: [number, number];
  rejected: boolean;
}

/** `statistic`, `pValue` and `rejected` are those of the pair that differs most clearly. */
interface Result extends Omit<TestResult, 'print'> {
  comparisons: Comparison[];
  /** The degrees of freedom of the pooled variance. */
  df: number;
  /** The comparisons as a table for a reader. */
  print(options?: TableOptions): string;
}

/** Each pair takes a double integral. */
const MOST_GROUPS = 100;

/** The positions of names in increasing order: as numbers if all are. */
function sortedOrder(names: readonly string[]): number[] {
  const keys: readonly (number | string)[] = names.every((name) => `${Number(name)}` === name)
    ? names.map(Number)
    : names;
  return [...names.keys()].sort((i, j) => (keys[i] < keys[j] ? -1 : 1));
}

function printed({ method, alpha, comparisons }: Result, digits: number): string {
  const rows = comparisons.map(({ groups, difference, ci, pValue, rejected }) => [
    groups.join(' - '),
    ...[difference, ...ci, pValue].map((value) => show(value, digits)),
    rejected ? '*' : '',
  ]);
  const table = tableOf([['', 'difference', 'lower', 'upper', 'pValue', ''], ...rows]);
  return `${method}\n\n${table}\n\nThe intervals hold together with ${percent(1 - alpha)} confidence. * marks a pair that differs.\n`;
}

/** Compares the means of all pairs of groups, by Tukey's honestly significant difference. */
function tukeyTest(x: Sample, groups: Grouping, options?: TestOptions): Result;
/** The same, with a sample for each group. */
function tukeyTest(samples: Samples, options?: TestOptions): Result;
function tukeyTest(...args: unknown[]): Result {
  const [readGroups, rest] = oneWayOf('tukeyTest', 'groups', args, finiteOf);
  const [options, ...surplus] = rest as (TestOptions | undefined)[];
  const alpha = alphaOf('tukeyTest', strictOptionsOf('tukeyTest', options, surplus, ['alpha']));
  const [names, samples] = readGroups();
  const count = names.length;
  if (count > MOST_GROUPS) throw rangeError('tukeyTest', 'the number of groups', `at most ${MOST_GROUPS}`, count);

  const {
    groups,
    scale,
    within,
    df: [, df],
  } = variationOf('tukeyTest', samples);
  const critical = studentizedRangeQuantile(alpha, count, df, 1, true);
  const compare = (i: number, j: number): Comparison => {
    const difference = gapOf(groups[i], groups[j]) / scale;
    const stderr = Math.sqrt((within / df) * (1 / groups[i].n + 1 / groups[j].n)) / scale;
    const statistic = Math.SQRT2 * Math.abs(difference / stderr);
    const pValue = studentizedRangeTail(statistic, count, df, 1, true, false);
    const margin = stderr * (critical / Math.SQRT2);
    const ci: Comparison['ci'] = [difference - margin, difference + margin];
    return { groups: [names[i], names[j]], difference, stderr, statistic, pValue, ci, rejected: pValue <= alpha };
  };
  // Labels are sorted, as a factor's levels are. Samples and the keys of groupBy have an order already.
  const hasLabels = args.length - rest.length === 2 && !isOptions(args[1]);
  const order = hasLabels ? sortedOrder(names) : [...names.keys()];
  const comparisons = order.flatMap((earlier, k) => order.slice(k + 1).map((later) => compare(later, earlier)));
  const { statistic, pValue, rejected } = comparisons.reduce((best, other) =>
    other.statistic > best.statistic || Number.isNaN(best.statistic) ? other : best,
  );
  const result: Result = {
    comparisons,
    rejected,
    alpha,
    pValue,
    statistic,
    df,
    method: "Tukey's multiple comparisons of means",
    print: (format) => printed(result, digitsOf(format)),
  };
  return result;
}

export { tukeyTest as default, tukeyTest };
