export type { Order } from '@numlet/base-strided';
export {
  allocate,
  allocateBool,
  allocateComplex,
  allocateFrom,
  allocateRaw,
  createData,
  scalarView,
} from './allocate.js';
export type { Kind } from './dtypes.js';
export {
  canCast,
  checkDType,
  DTYPES,
  dtypeOfData,
  dtypeOfScalar,
  holds,
  isComplexDType,
  kindOf,
  promote,
} from './dtypes.js';
export { checkWritable, isNDArrayLike, shareInstances, viewOf, wrap, wrapWith } from './ndarray.js';
export {
  checkIntegers,
  checkMode,
  checkModes,
  checkOrder,
  checkShape,
  MAX_PLAIN,
  resolveIndex,
  sameShape,
  showShape,
  sizeOf,
  stridesOf,
} from './shape.js';
export type * from './types.js';
export type { Storage, Store } from './view.js';
export { bufferOf, createView, flatView, memoryOf, read, View, write } from './view.js';
