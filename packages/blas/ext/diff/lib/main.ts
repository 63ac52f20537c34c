import { checkInteger, rangeError } from '@numlet/base-check';
import type { Mistakes } from '@numlet/base-input';
import { readOptions } from '@numlet/base-input';
import {
  allocateComplex,
  allocateRaw,
  bufferOf,
  isNDArrayLike,
  type NDArray,
  type NDArrayLike,
  View,
  wrap,
} from '@numlet/base-ndarray';
import type { ArrayInput, ArrayOutput, DTypeOfInput, PlainInput } from '@numlet/base-operands';
import { type DimOptions, dimOf, outputShaped } from '@numlet/base-operands';
import type { DTypeOptions, NumericDType } from '@numlet/base-reduce';
import { byParts, checkInput, mayOverflow, resultDType, SUMS, writeIfIntegersFit } from '@numlet/base-reduce/internal';
import type { Scanned } from '@numlet/base-running-extremes';
import { copyInto, elementwise, operand } from '@numlet/base-traverse';
import { subtract as subtractFloat32 } from './generated/loop.float32.js';
import { subtract as subtractFloat64 } from './generated/loop.float64.js';

export interface Options extends DimOptions {
  /** How many times the differences are taken. By default once. */
  n?: number;
}

type Signed<D> = D extends `${'float' | 'complex'}${string}` | 'generic' ? Extract<D, NumericDType> : 'int32';

const MISTAKES: Mistakes = [
  [/^(prepend|append)$/, 'use concat first'],
  [/^(periods|lag)$/, 'subtract two slices'],
  [/^(order|differences)$/, 'use n'],
];

function differenceOnce(out: View, x: View, dim: number): void {
  const storage = x.storage === 'float32' && out.storage === 'float32' ? 'float32' : 'float64';
  const from = (start: number): View => new View(x, out.shape, x.strides, x.offset + start * x.strides[dim]);
  const subtract = storage === 'float32' ? subtractFloat32 : subtractFloat64;
  elementwise(subtract, operand(out, storage), operand(from(1), storage), operand(from(0), storage));
}

function differenceReal(out: View, x: View, dim: number, n: number): void {
  // Two temporaries serve in turn, however many passes there are.
  const spares: View[] = [];
  let source = x;
  for (let pass = 1; pass < n; pass++) {
    const shape = x.shape.with(dim, x.shape[dim] - pass);
    const spare = (spares[pass % 2] ??= allocateRaw('diff', 'float64', shape, x.order));
    const next = new View(spare, shape, spare.strides, 0);
    differenceOnce(next, source, dim);
    source = next;
  }
  if (n > 0) differenceOnce(out, source, dim);
  else copyInto(out, x);
}

/** Checks the options, and gives the result's shape and what fills it. */
function plan(x: View, options: Options | undefined): [shape: number[], fill: (out: View) => void] {
  const dim = dimOf('diff', options, x.shape.length, -1, ['n', 'dtype'], MISTAKES);
  const { n = 1 } = readOptions('diff', options, ['n']) ?? {};
  checkInteger('diff', 'n', n);
  if (n < 0) throw rangeError('diff', 'n', 'at least 0', n);
  const fill = (out: View): void => {
    if (out.size > 0) byParts('diff', out, x, 0, (y, parts) => differenceReal(y, parts, dim, n));
  };
  return [x.shape.with(dim, Math.max(0, x.shape[dim] - n)), fill];
}

/** The differences of neighbours. Integers and booleans give int32. */
export function diff<X extends NDArrayLike, D extends NumericDType = Signed<DTypeOfInput<X>>>(
  x: X,
  options?: Options & DTypeOptions<D>,
): NDArray<NoInfer<D>>;
/** A flat array gives a flat array, and nested arrays an ndarray. */
export function diff<X extends PlainInput, D extends NumericDType = Signed<DTypeOfInput<X>>>(
  x: X & { strides?: undefined },
  options?: Options & DTypeOptions<D>,
): Scanned<X, NoInfer<D>>;
export function diff(x: unknown, options?: Options & DTypeOptions): unknown {
  const view = checkInput('diff', SUMS, x);
  const [shape, fill] = plan(view, options);
  const usual = resultDType('diff', SUMS, view, options);
  // Unsigned numbers have signed differences.
  const dtype = usual === 'uint32' && options?.dtype === undefined ? 'int32' : usual;
  const out = allocateComplex('diff', dtype, shape, view.order);
  if (mayOverflow(dtype, options)) writeIfIntegersFit('diff', out, fill);
  else fill(out);
  return isNDArrayLike(x) || shape.length > 1 ? wrap(out) : bufferOf(out);
}

/** Writes the differences to `out`, and returns it. */
export function assign<Out extends ArrayOutput>(x: ArrayInput, out: Out, options?: Options): Out {
  const [shape, fill] = plan(checkInput('diff', SUMS, x), options);
  fill(outputShaped('diff', out, shape));
  return out;
}
