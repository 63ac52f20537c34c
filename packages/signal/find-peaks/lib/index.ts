import { findPeaks } from './main.js';

export { findPeaks as default, findPeaks };
