import { fillGaps } from './main.js';

export { fillGaps as default, fillGaps };
