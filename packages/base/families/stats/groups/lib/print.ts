// A result as a table of text.
import { typeError } from '@numlet/base-check';
import { readStrictOptions } from '@numlet/base-input';

export interface Printable {
  /** The result as a table of text. A number that is not whole has at most `digits` significant ones, by default 6. */
  print(options?: { digits?: number }): string;
}

function textOf(cell: unknown, digits: number): string {
  if (typeof cell === 'number' && !Number.isInteger(cell)) return `${Number(cell.toPrecision(digits))}`;
  return (cell as Date | null)?.toISOString?.() ?? `${cell}`;
}

/** The labels of the rows are set to the left, and all else to the right. */
function tabulate(cells: readonly (readonly unknown[])[], digits: number): string {
  const rows = cells.map((row) => row.map((cell) => textOf(cell, digits)));
  const widths = rows[0].map((_, j) => rows.reduce((most, row) => Math.max(most, row[j].length), 0));
  const line = (row: string[]): string =>
    row.map((text, j) => (j > 0 ? text.padStart(widths[j]) : text.padEnd(widths[j]))).join('  ');
  return rows.map(line).join('\n');
}

/** Gives a result its `print`. That is not enumerable, so the result stays plain data. */
export function printable<T extends object>(result: T, cells: () => readonly (readonly unknown[])[]): T & Printable {
  const print = (options?: { digits?: number }, ...surplus: unknown[]): string => {
    const { digits = 6 } = readStrictOptions('print', options, surplus, ['digits']) ?? {};
    if (!(Number.isInteger(digits) && digits > 0 && digits <= 100))
      throw typeError('print', 'digits', 'an integer from 1 to 100', digits);
    return tabulate(cells(), digits);
  };
  return Object.defineProperty(result, 'print', { value: print }) as T & Printable;
}
