import { rangeError } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import {
  allocateRaw,
  checkDType,
  checkShape,
  type FloatDType,
  isNDArrayLike,
  memoryOf,
  type NDArray,
  type NDArrayLike,
  sameShape,
  showShape,
  type View,
  wrap,
} from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  type DTypeOfInput,
  KINDS,
  numbersOf,
  OUTPUT,
  outputOf,
  refuseOutput,
} from '@numlet/base-operands';
import { broadcastShapes, copyInto } from '@numlet/base-traverse';
import { multiply } from './multiply.js';

type DTypeOfProduct<A, B> = DTypeOfInput<A> | DTypeOfInput<B> extends 'float32'
  ? 'float32'
  : 'float32' extends DTypeOfInput<A> & DTypeOfInput<B>
    ? FloatDType
    : 'float64';

type Shaped = NDArrayLike | readonly (readonly unknown[] | ArrayBufferView)[];

/** Two flat arrays give a plain number. */
type Result<A, B> = A extends Shaped
  ? NDArray<DTypeOfProduct<A, B>>
  : B extends Shaped
    ? NDArray<DTypeOfProduct<A, B>>
    : number;

function operandOf(name: string, x: unknown): View {
  const view = numbersOf('matmul', name, x, KINDS.realOrBool);
  if (view.shape.length === 0) throw rangeError('matmul', `the rank of ${name}`, 'at least 1', 0);
  return view;
}

function shapeOf({ shape: a }: View, { shape: b }: View): number[] {
  if (a[a.length - 1] !== b[Math.max(b.length - 2, 0)]) {
    throw new RangeError(
      `matmul: the columns of a must match the rows of b, but the shapes are ${showShape(a)} and ${showShape(b)}`,
    );
  }
  const shape = a.length > 2 || b.length > 2 ? [...broadcastShapes('matmul', a.slice(0, -2), b.slice(0, -2))] : [];
  if (a.length > 1) shape.push(a[a.length - 2]);
  if (b.length > 1) shape.push(b[b.length - 1]);
  return checkShape('matmul', 'the shape of the product', shape);
}

const dtypeOf = (a: View, b: View): FloatDType =>
  a.dtype === 'float32' && b.dtype === 'float32' ? 'float32' : 'float64';

/** The product of two matrices or stacks of them. A vector is a row on the left and a column on the right. */
export function matmul<A extends ArrayInput, B extends ArrayInput>(a: A, b: B): Result<A, B>;
export function matmul(a: unknown, b: unknown, options?: object): unknown {
  const x = operandOf('a', a);
  const y = operandOf('b', b);
  if (typeof options === 'object') {
    refuseOutput('matmul', options);
    options = readOptions(
      'matmul',
      options,
      [],
      [...OUTPUT, [/^trans(pose)?[ab]?$|^adjoint[ab]$/, 'pass transpose(x), which is a view']],
    );
  }
  const out = allocateRaw('matmul', dtypeOf(x, y), shapeOf(x, y));
  multiply(out, x, y);
  return out.shape.length > 0 || isNDArrayLike(a) || isNDArrayLike(b) ? wrap(out) : out.data[0];
}

/** Writes the product to `out`, which has its shape and may overlap `a` and `b`, and returns `out`. */
export function assign<Out extends ArrayOutput>(a: ArrayInput, b: ArrayInput, out: Out): Out {
  const x = operandOf('a', a);
  const y = operandOf('b', b);
  const target = outputOf('matmul', 'out', out);
  const shape = shapeOf(x, y);
  checkDType('matmul', 'the dtype of out', target.dtype, KINDS.real);
  if (!sameShape(target.shape, shape)) {
    throw new RangeError(`matmul: out must have shape ${showShape(shape)}, but has ${showShape(target.shape)}`);
  }
  const dtype = target.dtype === 'float64' ? 'float64' : dtypeOf(x, y);
  const isApart =
    memoryOf(target) !== memoryOf(x) &&
    memoryOf(target) !== memoryOf(y) &&
    (target.dense || !target.strides.includes(0));
  const result = isApart && target.storage === dtype ? target : allocateRaw('matmul', dtype, shape);
  multiply(result, x, y);
  if (result !== target) copyInto(target, result);
  return out;
}
