export { axpy as axpyArray } from './loop.js' with { copy: 'array' };
export { axpy as axpyFloat32 } from './loop.js' with { copy: 'float32' };
export { axpy as axpyFloat64 } from './loop.js' with { copy: 'float64' };
export { axpy as axpyOther } from './loop.js' with { copy: 'other' };
export type { AxpyKernels } from './loop.js';
