import { checkBoolean, checkInteger, rangeError, typeError } from '@numlet/base-check';
import { readOptions, scalarOf } from '@numlet/base-input';
import { checkWritable, type NDArray, View, wrapWith } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, type DTypeOfInput } from '@numlet/base-operands';
import { parse, type Range, type Selector } from './parse.js';

export interface Options {
  /** With false, a selector out of range gives an empty array instead of an error. */
  strict?: boolean;
  /** With false, the view can be written, if `x` can. */
  readonly?: boolean;
}

/** All the selectors in one argument: NumPy's notation, a list, or an object that holds a list as `data`. */
type Selection = string | readonly Selector[] | { readonly data: readonly Selector[] };

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isRange(value: object): value is Range {
  return 'start' in value || 'stop' in value || 'step' in value;
}

/** The first position, the count and the step of a range, clipped. `miss` hears of each bound out of range. */
function resolve(range: Range, length: number, miss?: (error: RangeError) => void): [number, number, number] {
  const step = scalarOf(range.step) ?? 1;
  checkInteger('slice', 'step', step);
  if (step === 0) throw rangeError('slice', 'step', 'other than zero', step);
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const bound = (name: 'start' | 'stop', fallback: number): number => {
    const given = scalarOf(range[name]);
    if (given === undefined || given === null) return fallback;
    checkInteger('slice', name, given);
    const [least, most] = name === 'start' ? [-length, length - 1] : [low - length, length];
    if (given < least || given > most) miss?.(rangeError('slice', name, `from ${least} to ${most}`, given));
    return Math.min(Math.max(given < 0 ? given + length : given, low), high);
  };
  const start = bound('start', step > 0 ? low : high);
  const count = Math.max(0, Math.ceil((bound('stop', step > 0 ? high : low) - start) / step));
  return [start, count, count > 1 ? step : Math.sign(step)];
}

/** A view, by default read-only, of part of an ndarray, with a selector for each dimension. */
export function slice<X extends ArrayInput>(x: X, selection: Selection, options?: Options): NDArray<DTypeOfInput<X>>;
export function slice<X extends ArrayInput>(
  x: X,
  ...args: Selector[] | [...Selector[], Options]
): NDArray<DTypeOfInput<X>>;
export function slice(x: ArrayInput, ...args: unknown[]): NDArray {
  const view = arrayOf('slice', 'x', x);
  const rank = view.shape.length;
  args = args.map(scalarOf);
  const [first] = args;
  const text = typeof first === 'string';
  const list = text ? parse(first, rank) : isObject(first) && 'data' in first ? first.data : first;
  const packed = Array.isArray(list);
  const last = args.at(-1);
  const hasOptions =
    isObject(last) &&
    !isRange(last) &&
    (packed ? args.length > 1 : args.length > rank || 'strict' in last || 'readonly' in last);
  const { strict, readonly = true } = readOptions('slice', hasOptions ? args.pop() : {}, [
    'strict',
    'readonly',
  ]) as Options;
  if (strict !== undefined) checkBoolean('slice', 'strict', strict);
  if (packed && args.length > 1) throw typeError('slice', 'options', 'an object', args[1]);
  const selectors: unknown[] = packed ? list : args;
  if (selectors.length !== rank) throw rangeError('slice', 'the number of selectors', `${rank}`, selectors.length);

  const shape: number[] = [];
  const strides: number[] = [];
  let { offset } = view;
  if (readonly === false) checkWritable('slice', 'x', view);
  let missed: RangeError | undefined;
  const miss = (error: RangeError): void => {
    missed ??= error;
  };
  for (let d = 0; d < rank; d++) {
    const selector = scalarOf(selectors[d]) ?? {};
    const length = view.shape[d];
    if (typeof selector === 'number') {
      checkInteger('slice', `selector ${d}`, selector);
      if (selector < -length || selector >= length)
        miss(rangeError('slice', `selector ${d}`, `from ${-length} to ${length - 1}`, selector));
      offset += (selector < 0 ? selector + length : selector) * view.strides[d];
    } else {
      if (!isObject(selector) || (!isRange(selector) && Object.keys(selector).length > 0)) {
        throw typeError('slice', `selector ${d}`, 'an integer, null or {start, stop, step}', selector);
      }
      // NumPy's notation clips a range.
      const [start, count, step] = resolve(selector, length, text && strict === undefined ? undefined : miss);
      shape.push(count);
      strides.push(step * view.strides[d] + 0);
      offset += start * view.strides[d];
    }
  }
  if (missed) {
    // Rank 0 cannot be empty.
    if (strict !== false || shape.length === 0) throw missed;
    // As in stdlib, the other lengths stay only if a range is empty by itself.
    if (!shape.includes(0)) shape.fill(0);
  }
  return wrapWith('slice', new View(view, shape, strides, shape.includes(0) ? 0 : offset), { readonly });
}
