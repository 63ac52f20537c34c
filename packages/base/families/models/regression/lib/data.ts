// Reads what ols and glm have in common: the data, and the options about it.
import { checkChoice, rangeError } from '@numlet/base-check';
import { alphaOf, flagOption } from '@numlet/base-inference';
import { type Mistakes, readStrictOptions, scalarOf } from '@numlet/base-input';
import type { Matrix } from '@numlet/base-linalg';
import { type Column, checkFinite, columnOf, copyNumbers, finiteValuesOf, isGap, picked, tableOf } from './columns.js';
import { valuesOf } from './dense.js';
import { designOf, type Formula, formulaOf } from './terms.js';
import type { ModelOptions, Robust } from './types.js';
import { toUnits, type Units, unitsOf } from './units.js';

const OPTIONS = ['intercept', 'weights', 'robust', 'alpha', 'missing', 'levels'];

const MISTAKES: Mistakes = [
  [/^(fitintercept|(add|has)?const(ant)?)$/, 'use intercept'],
  [/^(w|sampleweights?|(freq|var)weights|trials)$/, 'use weights'],
  [/^(covtype|vcov|se)$/, 'use robust'],
  [/^(conf(idence)?)?level$/, 'use alpha, which is one less the confidence level'],
  [/^(naaction|narm|nanpolicy|skipnan?|dropna)$/, "use missing: 'drop'"],
];

/** `own` are the routine's further options. */
export function readModelOptions<T extends ModelOptions>(
  routine: string,
  given: T | undefined,
  surplus: readonly unknown[],
  own: readonly string[] = [],
  mistakes: Mistakes = [],
): Partial<T> {
  return readStrictOptions(routine, given, surplus, [...own, ...OPTIONS], [...mistakes, ...MISTAKES]) ?? {};
}

export interface Data {
  routine: string;
  formula: Formula;
  /** Whether the columns of X had names. */
  isNamed: boolean;
  /** The one copy of X, in `units`. */
  design: Matrix;
  units: Units[];
  y: Float64Array;
  /** How an error names an element of y. */
  place(row: number): string;
  weights: Float64Array | undefined;
  offset: Float64Array | undefined;
  /** The rows that have a positive weight. */
  count: number;
  dropped: number[];
  robust: Robust | undefined;
  alpha: number;
}

/** The rows with no gap, and those with one. */
function partition(columns: readonly Column[], rows: number): [number[], number[]] {
  const hasGap = new Uint8Array(rows);
  for (const { get } of columns) for (let i = 0; i < rows; i++) if (isGap(scalarOf(get(i)))) hasGap[i] = 1;
  const parts: [number[], number[]] = [[], []];
  for (let i = 0; i < rows; i++) parts[hasGap[i]].push(i);
  return parts;
}

function countPositive(routine: string, weights: Float64Array, { place }: Column): number {
  let count = 0;
  for (let i = 0; i < weights.length; i++) {
    if (weights[i] < 0) throw rangeError(routine, place(i), 'at least 0', weights[i]);
    if (weights[i] > 0) count++;
  }
  return count;
}

export function dataOf(
  routine: string,
  X: unknown,
  response: unknown,
  options: ModelOptions & { offset?: unknown },
): Data {
  const { robust, missing = 'throw' } = options;
  const intercept = flagOption(routine, 'intercept', options.intercept, true);
  const alpha = alphaOf(routine, options);
  if (robust !== undefined) checkChoice(routine, 'options.robust', robust, ['HC0', 'HC1', 'HC2', 'HC3']);
  checkChoice(routine, 'options.missing', missing, ['throw', 'drop']);

  const table = tableOf(routine, X);
  const target = columnOf(routine, 'y', response);
  const rows = table.rows ?? target.length;
  const extras = (['weights', 'offset'] as const).map((key) =>
    options[key] === undefined ? undefined : columnOf(routine, `options.${key}`, options[key]),
  );
  const vectors = [target, ...extras.filter((column) => column !== undefined)];
  for (const { name, length } of vectors)
    if (length !== rows) throw rangeError(routine, `the length of ${name}`, `the number of rows of X, ${rows}`, length);
  const [complete, dropped] = missing === 'drop' ? partition([...table.columns, ...vectors], rows) : [[], []];
  const used = (column: Column): Column => (dropped.length > 0 ? picked(column, complete) : column);

  const y = finiteValuesOf(routine, used(target));
  const [weights, offset] = extras.map((column) => column && finiteValuesOf(routine, used(column)));
  const count = weights ? countPositive(routine, weights, used(extras[0] as Column)) : y.length;
  if (count === 0) throw rangeError(routine, 'the number of rows that count', 'at least 1', 0);
  const columns = table.columns.map(used);
  const formula = formulaOf(routine, columns, intercept, options.levels);
  // Text among numbers is a slip even in a row that is left out.
  for (const column of [...table.columns.filter((_, k) => !formula.terms[k].levels), ...vectors])
    copyNumbers(routine, picked(column, dropped), 0, dropped.length, new Float64Array(dropped.length), 0);
  const [design, sources] = designOf(routine, formula, columns, y.length);
  const units = sources.map((source, j) => {
    const values = valuesOf(design, j);
    const own = unitsOf(values, intercept && j > 0);
    if (!own) checkFinite(routine, source as Column, values);
    return own as Units;
  });
  toUnits(design, units);
  const { place } = used(target);
  return {
    routine,
    formula,
    isNamed: table.isNamed,
    design,
    units,
    y,
    place,
    weights,
    offset,
    count,
    dropped,
    robust,
    alpha,
  };
}
