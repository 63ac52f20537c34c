import { typeError } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import { type Alternative, flagOption } from './options.js';

export interface PrintOptions {
  /** Decimal places, by default 4. A number that would show fewer than two digits is given with an exponent. */
  digits?: number;
  /** Whether to end with the decision, as by default. */
  decision?: boolean;
}

export interface TestResult {
  /** Whether `pValue <= alpha`. */
  rejected: boolean;
  alpha: number;
  pValue: number;
  statistic: number;
  /** The name of the test. */
  method: string;
  /** The result as text for a reader. */
  print(options?: PrintOptions): string;
}

export interface SidedResult extends TestResult {
  alternative: Alternative;
}

type Row = readonly [label: string, ...values: number[]];

const RELATIONS = { 'two-sided': 'is not', less: 'is less than', greater: 'is greater than' };

export function claimOf(subject: string, alternative: Alternative, value: number | string): string {
  return `${subject} ${RELATIONS[alternative]} ${value}`;
}

export function show(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size === 0 || Number.isSafeInteger(value)) return `${value}`;
  const isPlain = size >= Math.min(10 ** (1 - digits), 0.1) && size < 1e15;
  return isPlain ? `${Number(value.toFixed(digits))}` : value.toExponential(digits - 1);
}

export const percent = (share: number): string => `${Number((100 * share).toPrecision(12))}%`;

export function checkDigits(digits = 4): number {
  if (Number.isInteger(digits) && digits > 0 && digits <= 100) return digits;
  throw typeError('print', 'options.digits', 'an integer from 1 to 100', digits);
}

/** `claim` is the alternative hypothesis. The rows come before the statistic, and after it what else the result has. */
export function report(
  result: Omit<TestResult, 'print'> & { df?: number | readonly number[] | null; ci?: readonly number[] },
  options: PrintOptions | undefined,
  claim: string,
  estimates: readonly Row[] = [],
): string {
  const given = readOptions('print', options, ['digits', 'decision']);
  const digits = checkDigits(given?.digits);
  const { method, alpha, statistic, df, pValue, ci, rejected } = result;
  const rows: Row[] = [...estimates, ['statistic', statistic]];
  if (df !== undefined && df !== null) rows.push(['df', ...[df].flat()]);
  rows.push(['pValue', pValue]);
  if (ci) rows.push([`${percent(1 - alpha)} confidence interval`, ...ci]);
  const lines = rows.map(([label, ...values]) => {
    const text = values.map((value) => show(value, digits)).join(', ');
    return `    ${label}: ${values.length > 1 ? `[${text}]` : text}`;
  });
  const verdict = Number.isNaN(pValue)
    ? 'No decision, as the data do not vary.'
    : `The null hypothesis is ${rejected ? '' : 'not '}rejected at the ${percent(alpha)} level.`;
  const ending = flagOption('print', 'decision', given?.decision, true) ? `\n${verdict}\n` : '';
  return `${method}\n\nAlternative hypothesis: ${claim}\n\n${lines.join('\n')}\n${ending}`;
}
