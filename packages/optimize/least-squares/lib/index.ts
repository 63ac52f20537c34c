import { leastSquares } from './main.js';

export { leastSquares as default, leastSquares };
