import { array } from './main.js';

export type { Options } from './main.js';

export { array as default, array };
