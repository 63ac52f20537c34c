import { minimize } from './main.js';

export { minimize as default, minimize };
