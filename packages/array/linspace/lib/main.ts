import { checkBoolean, checkChoice, rangeError, typedArrayName, typeError } from '@numlet/base-check';
import type { Complex64, Complex128 } from '@numlet/base-complex';
import { readOptions, scalarOf } from '@numlet/base-input';
import { type ComplexDType, type DataOf, dtypeOfScalar, type FloatDType, MAX_PLAIN } from '@numlet/base-ndarray';
import { Complex64Array, Complex128Array } from '@numlet/base-packed';
import { type ComplexLike, isComplexLike } from '@numlet/base-reinterpret';
import { checkCollection } from '@numlet/base-strided';
import { fill, type Interval, type Output } from './fill.js';

type Bound = number | ComplexLike;
type Result = FloatDType | ComplexDType | 'generic';

interface EndOptions {
  /** Whether `stop` is the last value, as it is by default. */
  endpoint?: boolean;
}

interface Options<D> extends EndOptions {
  dtype?: D;
}

const COMPLEX: readonly Result[] = ['complex128', 'complex64', 'generic'];
const ALL: readonly Result[] = ['float64', 'float32', 'complex128', 'complex64', 'generic'];

function partsOf(name: string, value: unknown): ComplexLike {
  if (isComplexLike(value)) return value;
  if (typeof value === 'number' && !Number.isNaN(value)) return { re: value, im: 0 };
  throw typeError('linspace', name, 'a real or complex number', value);
}

function intervalOf(start: Bound, stop: Bound, { endpoint = true }: EndOptions): Interval {
  const [a, b] = [scalarOf(start), scalarOf(stop)];
  checkBoolean('linspace', 'endpoint', endpoint);
  const dtype = dtypeOfScalar(a) === dtypeOfScalar(b) ? (dtypeOfScalar(a) as Interval['dtype']) : 'complex128';
  return { start: partsOf('start', a), stop: partsOf('stop', b), endpoint, dtype };
}

function create(dtype: Result, length: number): Output {
  if (dtype === 'float64') return new Float64Array(length);
  if (dtype === 'float32') return new Float32Array(length);
  if (dtype !== 'generic') return new (dtype === 'complex64' ? Complex64Array : Complex128Array)(length);
  if (length > MAX_PLAIN) throw rangeError('linspace', 'length', `at most ${MAX_PLAIN} for a plain array`, length);
  return new Array(length).fill(0);
}

export function linspace(
  start: number,
  stop: number,
  length: number,
  options: EndOptions & { dtype: 'generic' },
): number[];
export function linspace<D extends FloatDType | ComplexDType = 'float64'>(
  start: number,
  stop: number,
  length: number,
  options?: Options<D>,
): DataOf<NoInfer<D>>;
export function linspace(
  start: Bound,
  stop: Bound,
  length: number,
  options: EndOptions & { dtype: 'generic' },
): (Complex64 | Complex128)[];
export function linspace<D extends ComplexDType = ComplexDType>(
  start: Bound,
  stop: Bound,
  length: number,
  options?: Options<D>,
): DataOf<NoInfer<D>>;
export function linspace(start: Bound, stop: Bound, length: number, options?: Options<Result>): Output {
  const given = readOptions('linspace', options, ['dtype', 'endpoint']) ?? {};
  const interval = intervalOf(start, stop, given);
  const N = scalarOf(length);
  if (!Number.isInteger(N) || N < 0) throw typeError('linspace', 'length', 'a non-negative integer', N);
  // stdlib's dtype objects print as their names.
  const dtype = given.dtype === undefined ? interval.dtype : String(given.dtype);
  checkChoice<Result>('linspace', 'dtype', dtype, interval.dtype === 'float64' ? ALL : COMPLEX);
  const out = create(dtype as Result, N);
  fill(out, interval);
  return out;
}

/** Fills `out` in the same way, and returns it. */
export function assign<Out extends Output>(start: Bound, stop: Bound, out: Out, options?: EndOptions): Out {
  const interval = intervalOf(start, stop, readOptions('linspace', options, ['endpoint']) ?? {});
  checkCollection('linspace', 'out', out);
  if (interval.dtype !== 'float64' && typedArrayName(out))
    throw typeError('linspace', 'out', 'able to hold complex numbers', out);
  fill(out, interval);
  return out;
}
