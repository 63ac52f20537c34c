export { apart, checkNonZero, checkSize, isTransposed } from './check.js';
export type { Gemm } from './gemm.js';
export { gemm } from './gemm.js';
export { addGram } from './gram.js';
export { product as loopFloat64 } from './loop.js';
export { addon, productFloat32, productFloat64 } from './product.js';
export type { Product, Transpose } from './types.js';
