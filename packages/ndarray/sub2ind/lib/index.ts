import { rangeError } from '@numlet/base-check';
import { readOptions, scalarOf } from '@numlet/base-input';
import {
  checkMode,
  checkModes,
  checkOrder,
  checkShape,
  type Mode,
  type Order,
  resolveIndex,
  type Shape,
} from '@numlet/base-ndarray';

export interface Options {
  /** What a subscript out of range does. A list is recycled over the dimensions. */
  mode?: Mode | readonly Mode[];
  order?: Order;
}

/** The position of the element at some subscripts, counted in row-major order unless the options say otherwise. */
function sub2ind(shape: Shape, ...args: number[] | [...number[], Options]): number {
  const lengths = checkShape('sub2ind', 'shape', shape, Number.MAX_SAFE_INTEGER);
  const rank = lengths.length;
  const last = args[args.length - 1];
  const options = typeof scalarOf(last) === 'object' ? (last as Options) : undefined;
  readOptions('sub2ind', options, ['mode', 'order']);
  const count = options ? args.length - 1 : args.length;
  if (count !== rank) throw rangeError('sub2ind', 'the number of subscripts', `${rank}`, count);
  const mode = options?.mode ?? 'throw';
  const modes = Array.isArray(mode) ? checkModes('sub2ind', 'mode', mode) : [checkMode('sub2ind', 'mode', mode)];
  const rowMajor = checkOrder('sub2ind', options?.order ?? 'row-major') === 'row-major';
  let index = 0;
  for (let k = 0; k < rank; k++) {
    const d = rowMajor ? k : rank - 1 - k;
    index =
      index * lengths[d] +
      resolveIndex('sub2ind', 'a subscript', args[d] as number, lengths[d], modes[d % modes.length]);
  }
  return index;
}

export { sub2ind as default, sub2ind };
