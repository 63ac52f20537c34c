import { rangeError, typeError } from '@numlet/base-check';
import { restoreSpecial } from '@numlet/base-json';
import {
  allocate,
  checkDType,
  checkOrder,
  checkShape,
  type DType,
  holds,
  isComplexDType,
  kindOf,
  type NDArray,
  type NDArrayJSON,
  sizeOf,
  type View,
  wrapWith,
} from '@numlet/base-ndarray';

function restoreValues({ dtype, data }: View, values: readonly unknown[]): void {
  const floats = 'fc'.includes(kindOf(dtype));
  for (let i = 0; i < values.length; i++) {
    // JSON.stringify leaves null for a number that is not finite.
    const value = floats && values[i] === null ? NaN : values[i];
    if (!(floats ? typeof value === 'number' : holds(dtype, value))) {
      throw typeError('fromJSON', `data[${i}]`, `a value that ${dtype} holds`, value);
    }
    data[i] = value;
  }
}

function restoreSpecials({ dtype, data }: View, special: unknown): void {
  if (typeof special !== 'object' || special === null || !'fcg'.includes(kindOf(dtype))) {
    throw typeError('fromJSON', 'special', 'an object, and only for floats or generic data', special);
  }
  restoreSpecial('fromJSON', data, special);
}

/** The ndarray that `toJSON` described, before or after a trip through JSON.stringify and JSON.parse. */
function fromJSON<D extends DType>(json: NDArrayJSON<D>): NDArray<D>;
function fromJSON(json: unknown): NDArray;
function fromJSON(input: unknown): NDArray {
  const json = input as NDArrayJSON & { version?: unknown };
  if (json?.type !== 'ndarray') throw typeError('fromJSON', 'json', "an object whose type is 'ndarray'", input);
  if ((json.version ?? 1) !== 1) throw rangeError('fromJSON', 'version', '1', json.version);
  const dtype = checkDType('fromJSON', 'dtype', json.dtype);
  const shape = checkShape('fromJSON', 'shape', json.shape);
  const count = (isComplexDType(dtype) ? 2 : 1) * sizeOf(shape);
  if (!Array.isArray(json.data)) throw typeError('fromJSON', 'data', 'an array', json.data);
  if (json.data.length !== count) throw rangeError('fromJSON', 'the length of data', `${count}`, json.data.length);
  const view = allocate('fromJSON', dtype, shape, checkOrder('fromJSON', json.order));
  restoreValues(view, json.data);
  if (json.special !== undefined) restoreSpecials(view, json.special);
  return wrapWith('fromJSON', view, { readonly: json.flags?.READONLY });
}

export { fromJSON as default, fromJSON };
