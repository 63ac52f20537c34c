export { axpy as axpyArray } from './generated/loop.array.js';
export { axpy as axpyFloat32 } from './generated/loop.float32.js';
export { axpy as axpyFloat64 } from './generated/loop.float64.js';
export { axpy as axpyOther } from './generated/loop.other.js';
export type { AxpyKernels } from './loop.js';
