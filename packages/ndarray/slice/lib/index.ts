import { slice } from './main.js';

export type { Options } from './main.js';
export type { Range, Selector } from './parse.js';

export { slice as default, slice };
