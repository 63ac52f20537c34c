import { quad } from './main.js';

export { quad as default, quad };
