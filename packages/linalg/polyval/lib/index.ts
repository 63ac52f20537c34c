import { polyval } from './main.js';

export { polyval as default, polyval };
