import { readStrictOptions } from '@numlet/base-input';
import { countOf } from './reading.js';

export interface PrintOptions {
  /** The significant digits of each number; by default 4. */
  digits?: number;
}

/** The `print` of a result: a title, and a table that has a numbered row for each element of the columns. */
export function printer(
  title: (show: (value: number) => string) => string,
  counted: string,
  columns: Record<string, readonly number[]>,
): (options?: PrintOptions) => string {
  return (options, ...surplus: unknown[]) => {
    const { digits = 4 } = readStrictOptions('print', options, surplus, ['digits']) ?? {};
    countOf('print', 'digits', digits, 1, 100);
    const show = (value: number): string => `${Number.isSafeInteger(value) ? value : +value.toPrecision(digits)}`;
    const entries = Object.entries(columns);
    const cells = [[counted, entries[0][1].map((_, i) => i)] as const, ...entries].map(([heading, values]) => {
      const texts = [heading, ...values.map(show)];
      const width = texts.reduce((most, text) => Math.max(most, text.length), 0);
      return texts.map((text) => text.padStart(width));
    });
    return [title(show), '', ...cells[0].map((_, i) => cells.map((texts) => texts[i]).join('  '))].join('\n');
  };
}
