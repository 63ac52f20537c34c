import { checkNumber, rangeError, typeError } from '@numlet/base-check';
import { accelerated } from '@numlet/base-native';
import { bufferOf, checkDType, type NDArrayLike, read, type View } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, KINDS } from '@numlet/base-operands';
import { type Collection, isCollection } from '@numlet/base-strided';
import strided from '@numlet/stats-strided-covarmtk';

type Scalar = NDArrayLike | number;
type Arrays = readonly [x: ArrayInput, y: ArrayInput, correction: Scalar, meanX: Scalar, meanY: Scalar];

function argument(name: string, array: unknown, rank: number): View {
  const view = arrayOf('covarmtk', name, array);
  if (view.shape.length !== rank) throw rangeError('covarmtk', `the rank of ${name}`, `${rank}`, view.shape.length);
  if (view.dtype !== 'float64') checkDType('covarmtk', `the dtype of ${name}`, view.dtype, KINDS.real);
  return view;
}

function scalar(name: string, array: unknown): number {
  if (typeof array === 'number') return array;
  const view = argument(name, array, 0);
  const value = read(view, view.offset);
  checkNumber('covarmtk', name, value);
  return value;
}

function main(arrays: Arrays | readonly NDArrayLike[]): number {
  if (!isCollection(arrays)) throw typeError('covarmtk', 'arrays', 'an array of five ndarrays', arrays);
  const x = argument('x', arrays[0], 1);
  const y = argument('y', arrays[1], 1);
  if (y.size !== x.size) throw rangeError('covarmtk', 'the length of y', `${x.size}, as x's is`, y.size);
  return strided.ndarray(
    x.size,
    scalar('correction', arrays[2]),
    scalar('meanX', arrays[3]),
    bufferOf(x) as Collection<number>,
    x.strides[0],
    x.offset,
    scalar('meanY', arrays[4]),
    bufferOf(y) as Collection<number>,
    y.strides[0],
    y.offset,
  );
}

/** The covariance about known means, from `[x, y, correction, meanX, meanY]`: two ndarrays of rank 1 and three of rank 0. */
const covarmtk = /* @__PURE__ */ accelerated(main, {}, strided);

export { covarmtk as default, covarmtk };
