import { searchsorted } from './main.js';

export { searchsorted as default, searchsorted };
