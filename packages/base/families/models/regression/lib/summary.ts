// The part of a report that all models have, laid out as R's summaries are.
import { significant, tableOf } from '@numlet/base-inference';
import type { Coefficients, Robust } from './types.js';

const STARS: readonly [limit: number, mark: string][] = [
  [0.001, '***'],
  [0.01, '** '],
  [0.05, '*  '],
  [0.1, '.  '],
];

/** `letter` is that of the statistic. */
export function summaryOf(
  title: string,
  model: Coefficients & { dropped: readonly number[] },
  letter: 't' | 'z',
  robust: Robust | undefined,
  digits: number,
): string {
  const { names, coefficients, stderr, statistic, pValue, redundant, dropped } = model;
  const rows = names.map((name, j) => [
    name,
    ...[coefficients, stderr, statistic].map((list) => significant(list[j], digits)),
    significant(pValue[j], Math.max(digits - 1, 1)),
    STARS.find(([limit]) => pValue[j] < limit)?.[1] ?? '',
  ]);
  const notes = [
    "Signif. codes: 0 '***' 0.001 '**' 0.01 '*' 0.05 '.' 0.1 ' ' 1",
    robust && `The standard errors are robust (${robust}).`,
    redundant.length > 0 && `Redundant, as combinations of earlier columns: ${redundant.join(', ')}`,
    dropped.length > 0 && `Rows left out for a missing value: ${dropped.length}`,
  ];
  const table = tableOf([['', 'Estimate', 'Std. Error', `${letter} value`, `Pr(>|${letter}|)`, ''], ...rows]);
  return `${title}\n\nCoefficients:\n${table}\n---\n${notes.filter(Boolean).join('\n')}\n`;
}

/** Adds methods that stay out of a log, of JSON and of a clone. */
export function withMethods<T extends object>(fields: T, methods: Record<string, unknown>): T {
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(fields, name, { value });
  return fields;
}
