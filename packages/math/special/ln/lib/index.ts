import { ln } from './main.js';

export { ln as default, ln };
