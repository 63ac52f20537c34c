import { describe } from '@numlet/base-check';
import { isComplexLike } from '@numlet/base-reinterpret';
import type { Shown } from './display.js';

/** The shortest digits that give the number back, as a float32 if `single`. */
function digits(value: number, single?: boolean): string {
  for (let count = 1; single && value && count < 10; count++) {
    const rounded = +value.toPrecision(count);
    if (Math.fround(rounded) === value) return `${rounded}`;
  }
  return Object.is(value, -0) ? '-0' : `${value}`;
}

function cell(value: unknown, dtype: string): string {
  const single = dtype === 'float32' || dtype === 'complex64';
  if (!isComplexLike(value)) return typeof value === 'number' ? digits(value, single) : describe(value);
  const im = digits(value.im, single);
  return `${digits(value.re, single)}${im[0] === '-' ? '' : '+'}${im}i`;
}

/** What console.log shows: aligned rows, of which a large array keeps three at each end. */
export function display(x: Shown): string {
  const { shape, dtype, length: size } = x;
  let width = 0;
  let budget = 0;
  const nest = (at: readonly number[]): string => {
    const d = at.length;
    if (d === shape.length) {
      const text = cell(x.get(...at), dtype);
      width = Math.max(width, text.length);
      budget--;
      return d > 1 ? text.padStart(width) : text;
    }
    const indent = `\n${' '.repeat(d + 1)}`;
    const across = Math.ceil((72 - d) / (width + 2));
    let text = '';
    for (let i = 0, shown = 0; i < shape[d]; i++, shown++) {
      const gap = d < shape.length - 1 ? '\n'.repeat(shape.length - d - 2) + indent : shown % across ? ' ' : indent;
      if (i > 0) text += `,${gap}`;
      // Many short dimensions have no middle to leave out, so the budget ends them.
      if (budget < 0) return `[${text}...]`;
      if (size > 1000 && i === 3 && shape[d] > 6) {
        text += '...';
        i = shape[d] - 4;
      } else {
        text += nest([...at, i]);
      }
    }
    return `[${text}]`;
  };
  let body = '[]';
  // The first pass finds the width of a column.
  for (let pass = 0; pass < 2 && size > 0; pass++) {
    budget = 2000;
    body = nest([]);
  }
  return `ndarray<${dtype}>(${shape.join(', ')})${body.includes('\n') ? '\n' : ' '}${body}`;
}
