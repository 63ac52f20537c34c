// Reports that are tables, as those of models are.
import { readStrictOptions } from '@numlet/base-input';
import { checkDigits } from './report.js';

export interface TableOptions {
  /** The digits of each number, by default 4. */
  digits?: number;
}

export function digitsOf(options: TableOptions | undefined): number {
  return checkDigits(readStrictOptions('print', options, [], ['digits'])?.digits);
}

/** Lines up the cells: the first of each row to the left, and the others to the right. */
export function tableOf(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, j) => rows.reduce((most, row) => Math.max(most, row[j].length), 0));
  const lineOf = (row: readonly string[]): string =>
    row.map((cell, j) => (j === 0 ? cell.padEnd(widths[j]) : cell.padStart(widths[j]))).join('  ');
  return rows.map((row) => lineOf(row).trimEnd()).join('\n');
}

/** A number to so many significant digits, whatever its units. Whole digits are never cut off below 1e7. */
export function significant(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size === 0 || !Number.isFinite(value)) return `${value}`;
  if (size < 1e-4 || size >= 1e7) return value.toExponential(digits - 1);
  const text = value.toPrecision(digits);
  return text.includes('e') ? value.toFixed(0) : text;
}
