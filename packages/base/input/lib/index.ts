export { exactNumbers, numberOf } from './numbers.js';
export type { Mistakes } from './options.js';
export { refuseMistakes } from './options.js';
