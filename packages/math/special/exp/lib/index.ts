import { exp } from './main.js';

export { exp as default, exp };
