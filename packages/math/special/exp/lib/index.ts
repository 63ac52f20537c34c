import { exp } from './main.js';

export { exp as default, exp, exp as 'module.exports' };
