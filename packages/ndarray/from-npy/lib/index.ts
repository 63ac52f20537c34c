import { fromNpy } from './main.js';

export { fromNpy as default, fromNpy };
