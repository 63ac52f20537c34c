export { type Block, type Cells, convert } from './block.js';
export { overlaps } from './overlap.js';
