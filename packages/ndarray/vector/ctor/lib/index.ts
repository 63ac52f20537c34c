import { main, type Vector } from './main.js';

/** An ndarray of rank 1, from a length, from values or over an ArrayBuffer. Call it with or without `new`. */
const vector: Vector = main;

export type { Factory, Options } from './main.js';

export { vector as default, vector };
