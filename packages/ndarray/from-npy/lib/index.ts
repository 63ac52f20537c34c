import { fromNpy } from './main.js';

export type { Options } from './main.js';
export { fromNpy as default, fromNpy };
