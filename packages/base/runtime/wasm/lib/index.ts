export type { Floats, Matrix } from './copy.js';
export { copyBlock, denseLike } from './copy.js';
export type { Instance, Room } from './instance.js';
export { portable } from './instance.js';
