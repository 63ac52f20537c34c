import { curveFit } from './main.js';

export { curveFit as default, curveFit };
