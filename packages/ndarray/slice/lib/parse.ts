import { typeError } from '@numlet/base-check';

/** From `start` up to, but not including, `stop`. A negative bound counts from the end. */
export interface Range {
  readonly start?: number | null;
  readonly stop?: number | null;
  readonly step?: number | null;
}

/** An integer picks one position and drops the dimension; null or undefined takes it whole. */
export type Selector = number | Range | null | undefined;

/** Reads NumPy's notation, and fills in the dimensions that `...`, or the end of the text, stands for. */
export function parse(text: string, rank: number): Selector[] {
  const parts = text.split(',').map((part) => part.trim());
  if (parts.at(-1) === '') parts.pop();
  const gap = parts.indexOf('...');
  if (gap >= 0) parts.splice(gap, 1);
  const selectors = parts.map((part): Selector => {
    const fields = part.split(':').map((field) => field.trim());
    if (part === '' || fields.length > 3 || !fields.every((field) => /^([-+]?\d+)?$/.test(field))) {
      throw typeError('slice', 'each part of the text', "an integer, start:stop:step, or the only '...'", part);
    }
    const [start, stop, step] = fields.map((field) => (field === '' ? null : Number(field)));
    return fields.length === 1 ? start : { start, stop, step };
  });
  while (selectors.length < rank) selectors.splice(gap < 0 ? rank : gap, 0, null);
  return selectors;
}
