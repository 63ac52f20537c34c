import { root } from './main.js';

export { root as default, root };
