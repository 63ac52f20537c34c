import { checkBoolean, checkChoice, checkInteger, rangeError, typeError } from '@numlet/base-check';
import { arrowValues, exactNumbers, readOptions } from '@numlet/base-input';
import {
  type ArrayOptions,
  allocate,
  type Casting,
  canCast,
  checkDType,
  checkShape,
  type DType,
  dtypeOfData,
  flatView,
  isNDArrayLike,
  type NDArray,
  type Order,
  type Shape,
  sameShape,
  showShape,
  sizeOf,
  stridesOf,
  View,
  viewOf,
  wrapWith,
} from '@numlet/base-ndarray';
import { type ArrayInput, isInteger, isRow, type NumericDTypeOf, shapeOfNested } from '@numlet/base-operands';
import { isCollection } from '@numlet/base-strided';
import { copyInto } from '@numlet/base-traverse';
import { fillNested } from './nested.js';

const OPTIONS = ['dtype', 'order', 'shape', 'flatten', 'copy', 'ndmin', 'casting', 'mode', 'submode', 'readonly'];

type Source = ArrayInput;

/** A plain array becomes float64, and any other source keeps its dtype. */
type DefaultDType<X> = NumericDTypeOf<X>;

export interface Options<D extends DType = DType> extends Omit<ArrayOptions<D>, 'order'> {
  /** How a flat source is read. 'same' and 'any' follow an ndarray source. */
  order?: Order | 'same' | 'any';
  shape?: Shape;
  /** With false, the arrays inside a plain array are elements. */
  flatten?: boolean;
  /** Copies a source that could be shared. */
  copy?: boolean;
  /** Adds leading dimensions of length 1, up to this rank. */
  ndmin?: number;
  casting?: Casting;
}

const CASTINGS: readonly Casting[] = ['none', 'equiv', 'safe', 'mostly-safe', 'same-kind', 'unsafe'];

const isIterable = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && (Symbol.iterator in value || 'next' in value);

function orderOf(given: unknown, source: View | undefined): Order {
  checkChoice('array', 'order', given, ['row-major', 'column-major', 'same', 'any'] as const);
  if (given !== 'same' && given !== 'any') return given;
  if (!source) return 'row-major';
  const steps = source.strides.filter((_, d) => source.shape[d] > 1).map(Math.abs);
  return given === 'same' || steps.length < 2
    ? source.order
    : steps[0] < steps[steps.length - 1]
      ? 'column-major'
      : 'row-major';
}

/** BigInts or an Arrow column as a typed array. Arrow's integers become float64, unless a dtype is asked for. */
function numbersFor(source: unknown, { dtype }: Options): unknown {
  const values = isCollection(source) ? arrowValues(source) : source;
  const widens = values !== source && dtype === undefined && isInteger(dtypeOfData(values));
  return widens ? new Float64Array(values as Int32Array) : exactNumbers('array', 'buffer', values);
}

/** An ndarray from nested arrays, a flat array or another ndarray. It shares the source's memory where it can. */
export function array<X extends Source, D extends DType = DefaultDType<X>>(
  buffer: X,
  options?: Options<D>,
): NDArray<NoInfer<D>>;
export function array<X extends Source, D extends DType = DefaultDType<X>>(
  options: Options<D> & { buffer: X },
): NDArray<NoInfer<D>>;
export function array<D extends DType = 'float64'>(options: Options<D> & { shape: Shape }): NDArray<NoInfer<D>>;
export function array(first: unknown, second?: Options): NDArray {
  const isSource = (value: unknown): value is Source => isNDArrayLike(value) || isCollection(value);
  const direct =
    second !== undefined || typeof first !== 'object' || first === null || isSource(first) || isIterable(first);
  const options: Options & { buffer?: unknown } = readOptions('array', direct ? second : first, OPTIONS) ?? {};
  const argument = direct ? first : options.buffer;
  if (!isSource(argument) && isIterable(argument)) {
    throw typeError(
      'array',
      'buffer',
      'an array-like or an ndarray (spread an iterable, or give it to vector)',
      argument,
    );
  }
  const buffer = Array.isArray(argument) || options.dtype === 'generic' ? argument : numbersFor(argument, options);
  if ((direct || buffer !== undefined || options.shape === undefined) && !isSource(buffer)) {
    throw typeError('array', 'buffer', 'an array-like or an ndarray', buffer);
  }
  const { flatten = true, copy = false, ndmin = 0, casting = 'safe' } = options;
  checkBoolean('array', 'flatten', flatten);
  checkBoolean('array', 'copy', copy);
  checkInteger('array', 'ndmin', ndmin);
  if (ndmin < 0 || ndmin > 32) throw rangeError('array', 'ndmin', 'from 0 to 32', ndmin);
  checkChoice('array', 'casting', casting, CASTINGS);

  const plain = Array.isArray(buffer);
  const nd = isNDArrayLike(buffer);
  const source = nd
    ? viewOf('array', 'buffer', buffer)
    : buffer === undefined
      ? undefined
      : flatView('array', 'buffer', buffer as unknown[]);
  const dtype = checkDType('array', 'dtype', options.dtype ?? (source && !plain ? source.dtype : 'float64'));
  const order = orderOf(options.order ?? 'row-major', source);
  const given = options.shape === undefined ? undefined : checkShape('array', 'shape', options.shape);
  const own =
    plain && flatten
      ? checkShape('array', 'the shape of buffer', shapeOfNested('array', buffer))
      : (source?.shape ?? (given as number[]));
  let shape = given ?? own;
  if (sizeOf(shape) !== sizeOf(own)) {
    throw new RangeError(
      `array: shape ${showShape(shape)} needs ${sizeOf(shape)} elements, but buffer has ${sizeOf(own)}`,
    );
  }
  if (source && !plain && !canCast(source.dtype, dtype, casting)) {
    throw new TypeError(`array: ${source.dtype} does not cast to ${dtype} under the rule '${casting}'`);
  }

  let base: View;
  const keepsLayout = nd && sameShape(shape, own);
  const nests = plain && flatten && buffer.some(isRow);
  if (source?.dtype === dtype && !copy && !nests && own.length === source.shape.length && (keepsLayout || !nd)) {
    base = source;
  } else {
    base = allocate('array', dtype, own, order);
    if (plain) fillNested(base, buffer, flatten, casting === 'unsafe');
    else if (source) copyInto(base, source);
  }
  let strides = keepsLayout ? base.strides : stridesOf(shape, order);
  while (shape.length < ndmin) {
    strides = [order === 'row-major' ? base.size : 1, ...strides];
    shape = [1, ...shape];
  }
  return wrapWith('array', new View({ ...base, order }, shape, strides, base.offset), options);
}
