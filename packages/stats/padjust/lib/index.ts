import { checkChoice, checkInteger, rangeError } from '@numlet/base-check';
import { checkEach, lowerBound, numbersOf, type Sample } from '@numlet/base-inference';
import { scalarOf } from '@numlet/base-input';
import { bh, by, holm, hommel } from './methods.js';

const METHODS = ['bh', 'bonferroni', 'by', 'holm', 'hommel'] as const;
const STEPWISE = { bh, by, holm, hommel };

function probabilitiesOf(pvals: unknown): ArrayLike<number> {
  // A sound plain array is read in place, as a copy would cost more than Bonferroni's method does.
  if (Array.isArray(pvals)) {
    let i = 0;
    while (i < pvals.length && typeof pvals[i] === 'number' && pvals[i] >= 0 && pvals[i] <= 1) i++;
    if (i === pvals.length) return pvals;
  }
  const values = numbersOf('padjust', 'pvals', pvals, 0);
  checkEach(
    'padjust',
    'pvals',
    values.map((p) => p || 0),
    'a probability',
    0,
    1,
  );
  return values;
}

/** Adjusts p-values for multiple comparisons. There are as many as p-values that are not NaN, unless more are given. */
function padjust(pvals: Sample, method: (typeof METHODS)[number], comparisons?: number): number[] {
  const values = probabilitiesOf(pvals);
  checkChoice('padjust', 'method', method, METHODS);
  const { length } = values;
  let known = 0;
  for (let i = 0; i < length; i++) if (values[i] >= 0) known++;
  const n = comparisons === undefined ? known : scalarOf(comparisons);
  checkInteger('padjust', 'comparisons', n);
  if (n < known) throw rangeError('padjust', 'comparisons', `at least the number of p-values, ${known}`, n);
  const out = new Array<number>(length);
  if (method === 'bonferroni') {
    for (let i = 0; i < length; i++) out[i] = Math.min(n * values[i], 1);
    return out;
  }
  const sorted = new Float64Array(values).sort().subarray(0, known);
  const adjusted = STEPWISE[method](sorted, n);
  for (let i = 0; i < length; i++) out[i] = values[i] >= 0 ? adjusted[lowerBound(sorted, values[i])] : NaN;
  return out;
}

export { padjust as default, padjust };
